package org.crosspoint.exchange.booksim;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.TransactionType;

/** Writes the statements of the BookSim run that comes nearest to a scenario, in the strict form that it accepts. */
final class ConfigurationWriter {
    /** BookSim's weights are whole numbers, and their sum must fit its random numbers. */
    private static final double WEIGHT_SCALE = 1e6;

    /** For sources that have no rate. */
    private static final double LIGHT_RATE = 0.005;

    private final StringBuilder text = new StringBuilder();
    private final Network network;
    private final Scenario scenario;

    private ConfigurationWriter(Network network, Scenario scenario) {
        this.network = network;
        this.scenario = scenario;
    }

    /** @param pattern the value of traffic */
    static String write(Network network, Scenario scenario, Candidate candidate, String pattern) {
        return new ConfigurationWriter(network, scenario).write(candidate, pattern);
    }

    private String write(Candidate candidate, String pattern) {
        section("Topology");
        put("topology", candidate.topology());
        candidate.keys().forEach(key -> put(key.name(), key.value()));
        put("routing_function", candidate.function().name());
        section("Router");
        int channels = channels(candidate.function());
        router(channels);
        crossbar();
        section("Traffic");
        put("traffic", pattern);
        // Replies through a fly need inputs and outputs that are the same nodes.
        boolean hosted = scenario.graph().endpointCount()
                == scenario.graph().processors().size();
        packets(channels, candidate.topology() != Topology.FLY || hosted);
        put("injection_rate_uses_flits", 0);
        put("injection_rate", real(Math.min(1, meanRate())));
        section("Run");
        put("sim_type", "latency");
        put("sample_period", 10_000);
        put("warmup_periods", 1);
        put("latency_thres", "5000.0");
        return text.toString();
    }

    /** On a dragonfly, num_vcs counts only on the links from the nodes. */
    private int channels(RoutingFunction function) {
        if (function.topology() != Topology.DRAGONFLYNEW) {
            return Math.max(network.getVirtualChannels(), function.classes());
        }
        return function.routing() == Routing.UGAL
                ? function.classes()
                : Math.max(scenario.graph().links().get(0).virtualChannels(), function.classes());
    }

    /** BookSim's shortest pipeline allocates speculatively and takes two cycles. */
    private void router(int channels) {
        long delay = Math.max(2, Math.round(network.getRouterDelay()));
        long allocation =
                Math.min(delay - 2, scenario.fabric().allocationDelay().orElse(Integer.MAX_VALUE));
        put("num_vcs", channels);
        put(
                "vc_buf_size",
                network.getBufferDepth().isUnlimited()
                        ? 1024
                        : network.getBufferDepth().size());
        put("wait_for_tail_credit", network.isWaitForTailCredit() ? 1 : 0);
        boolean speculative = network.isSpeculative() || allocation == 0;
        put("routing_delay", speculative ? allocation : allocation - 1);
        put("speculative", speculative ? 1 : 0);
        put("vc_alloc_delay", 1);
        put("sw_alloc_delay", 1);
        put("st_prepare_delay", 0);
        put("st_final_delay", delay - allocation - 1);
        put("credit_delay", scenario.fabric().creditDelay().orElse(0));
    }

    private void crossbar() {
        put("input_speedup", network.getInputSpeedup());
        put("output_speedup", network.getOutputSpeedup());
        put("internal_speedup", real(network.getSpeedup()));
    }

    private void packets(int channels, boolean canReply) {
        List<TransactionType> types = scenario.load().transactions();
        if (canReply && types.size() <= 2 && types.stream().allMatch(TransactionType::hasReply)) {
            put("use_read_write", 1);
            put("write_fraction", real(types.size() == 2 ? types.get(1).probability() : 0));
            kind("read", types.get(0), channels);
            kind("write", types.get(types.size() - 1), channels);
        } else if (types.size() == 1) {
            put("packet_size", types.get(0).requestFlits());
        } else {
            put(
                    "packet_size",
                    "{" + list(types.stream().map(TransactionType::requestFlits).toList()) + "}");
            List<Double> shares =
                    types.stream().map(TransactionType::probability).toList();
            put("packet_size_rate", "{" + list(weights(shares, WEIGHT_SCALE)) + "}");
        }
    }

    private void kind(String kind, TransactionType type, int channels) {
        put(kind + "_request_size", type.requestFlits());
        put(kind + "_reply_size", type.replyFlits());
        for (String message : List.of("_request", "_reply")) {
            put(kind + message + "_begin_vc", 0);
            put(kind + message + "_end_vc", channels - 1);
        }
    }

    private double meanRate() {
        if (scenario.load().sources() instanceof Sources.Open open) {
            DoubleSummaryStatistics rates = IntStream.range(0, open.rates().size())
                    .filter(scenario.load().traffic()::sends)
                    .mapToDouble(open.rates()::get)
                    .summaryStatistics();
            return rates.getMin() == rates.getMax()
                    ? rates.getMin()
                    : rates.getSum() / open.rates().size();
        }
        return LIGHT_RATE;
    }

    static List<Long> weights(List<Double> shares, double scale) {
        List<Long> scaled = shares.stream()
                .map(share -> Math.max(1, Math.round(share * scale)))
                .toList();
        long divisor = scaled.stream().reduce(0L, ConfigurationWriter::commonDivisor);
        return scaled.stream().map(weight -> weight / divisor).toList();
    }

    private static long commonDivisor(long a, long b) {
        return b == 0 ? a : commonDivisor(b, a % b);
    }

    static String list(List<? extends Number> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(",", "{", "}"));
    }

    /** BookSim refuses a whole number where it wants a real. */
    private static String real(double value) {
        String exact = Numbers.exact(value);
        return exact.contains(".") || exact.contains("e") ? exact : exact + ".0";
    }

    private void section(String title) {
        text.append(text.isEmpty() ? "// " : "\n// ").append(title).append('\n');
    }

    private void put(String name, Object value) {
        text.append(name).append(" = ").append(value).append(";\n");
    }
}
