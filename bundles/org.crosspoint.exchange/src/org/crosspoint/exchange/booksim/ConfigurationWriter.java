package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crosspoint.model.Network;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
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
    private final Workload workload;
    private final Scenario scenario;

    ConfigurationWriter(Network network, Workload workload, Scenario scenario) {
        this.network = network;
        this.workload = workload;
        this.scenario = scenario;
    }

    String write(Optional<RegularTopology> regular, String networkFile) {
        section("Topology");
        regular.ifPresentOrElse(this::regular, () -> {
            put("topology", "anynet");
            put("network_file", networkFile);
            put("routing_function", "min");
        });
        section("Router");
        boolean torus =
                regular.filter(topology -> topology.name().equals("torus")).isPresent();
        int channels = Math.max(network.getVirtualChannels(), torus ? 2 : 1);
        router(channels);
        section("Traffic");
        put("traffic", pattern(regular.isPresent()));
        packets(
                channels,
                regular.filter(topology -> topology.name().equals("fly")).isEmpty());
        put("injection_rate_uses_flits", 0);
        put("injection_rate", real(Math.min(1, meanRate())));
        section("Run");
        put("sim_type", "latency");
        put("sample_period", 10_000);
        put("warmup_periods", 1);
        put("latency_thres", "5000.0");
        return text.toString();
    }

    private void regular(RegularTopology topology) {
        put("topology", topology.name());
        put("k", topology.radix());
        put("n", topology.power());
        put("routing_function", topology.routingFunction());
        if (topology.name().equals("torus")) {
            put("use_noc_latency", network.getLinkLatency() >= 2 ? 1 : 0);
        }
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
        put("wait_for_tail_credit", 0);
        put("routing_delay", Math.max(0, allocation - 1));
        put("speculative", allocation == 0 ? 1 : 0);
        put("vc_alloc_delay", 1);
        put("sw_alloc_delay", 1);
        put("st_prepare_delay", 0);
        put("st_final_delay", delay - allocation - 1);
        put("credit_delay", scenario.fabric().creditDelay().orElse(0));
    }

    private String pattern(boolean regular) {
        Graph graph = scenario.graph();
        int nodes = regular ? graph.memories().size() : graph.endpointCount();
        boolean paired =
                nodes == graph.memories().size() && nodes == graph.processors().size();
        if (workload.getTraffic() == Pattern.UNIFORM && (workload.getHotFraction() > 0 || !paired)) {
            return hotspots(regular);
        }
        if (workload.getTraffic() == Pattern.TORNADO && paired) {
            return regular && !graph.switches().get(0).coordinates().isEmpty()
                    ? "tornado"
                    : "tornado({" + nodes + ",1})";
        }
        boolean bits = paired && Integer.bitCount(nodes) == 1;
        return PatternReader.NAMED.entrySet().stream()
                .filter(named -> bits && named.getValue() == workload.getTraffic())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("uniform");
    }

    private String hotspots(boolean regular) {
        List<MemoryNode> memories = scenario.graph().memories();
        String hot = workload.getHotNode() == null ? memories.get(0).ref().name() : Names.of(workload.getHotNode());
        var nodes = new ArrayList<Integer>();
        var shares = new ArrayList<Double>();
        for (MemoryNode memory : memories) {
            double share = (1 - workload.getHotFraction()) / memories.size()
                    + (memory.ref().name().equals(hot) ? workload.getHotFraction() : 0);
            if (share > 0) {
                nodes.add(regular ? memory.index() : memory.vertex());
                shares.add(share * memories.size());
            }
        }
        return "hotspot({" + list(nodes) + "," + list(weights(shares, 1000)) + "})";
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
            return workload.getOverrides().isEmpty()
                    ? open.rate() * open.loadFactor()
                    : open.rates().stream()
                            .mapToDouble(Double::doubleValue)
                            .average()
                            .orElseThrow();
        }
        return LIGHT_RATE;
    }

    private static List<Long> weights(List<Double> shares, double scale) {
        List<Long> scaled = shares.stream()
                .map(share -> Math.max(1, Math.round(share * scale)))
                .toList();
        long divisor = scaled.stream().reduce(0L, ConfigurationWriter::commonDivisor);
        return scaled.stream().map(weight -> weight / divisor).toList();
    }

    private static long commonDivisor(long a, long b) {
        return b == 0 ? a : commonDivisor(b, a % b);
    }

    private static String list(List<? extends Number> items) {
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
