package org.crosspoint.solver.delta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.crosspoint.analysis.result.Distribution;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.graph.ProcessorNode;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.routing.RouteTree;

/** The distribution of transmission time for each memory, each processor and the whole network. */
final class TransmissionTimes {
    /** Several seconds of arithmetic, and about 200 MB of weights. */
    private static final double MOST_STEPS = 4e9;

    private static final double MOST_WEIGHTS = 2.5e7;
    private static final int MOST_KINDS = 200_000;

    private record Spread(ErlangMixture time, Figures figures) {}

    private final Scenario scenario;
    private final Graph graph;
    private final Pins pins;
    private final ResultBuilder result;
    private final Run run;
    private final int population;
    private final PathKinds kinds;

    /** The traffic on each kind of path. */
    private final List<Map<Integer, Double>> ofMemory = new ArrayList<>();

    private final List<PathMix> ofProcessor = new ArrayList<>();
    private final Map<Integer, Double> overall = new TreeMap<>();

    private final Map<Integer, double[]> weights = new HashMap<>();
    private final Map<Map<Integer, Long>, Spread> spreads = new HashMap<>();

    TransmissionTimes(Scenario scenario, Pins pins, ResultBuilder result, Run run) {
        this.scenario = scenario;
        this.pins = pins;
        this.result = result;
        this.run = run;
        graph = scenario.graph();
        population = ((Sources.Pool) scenario.load().sources()).population();
        kinds = new PathKinds(scenario, pins);
    }

    void report() {
        if (!sortPaths() || tooCostly()) {
            result.warn(
                    "So many paths differ in their load that only mean times are given. Use fewer messages or more regular traffic for distributions.");
            return;
        }
        for (MemoryNode memory : graph.memories()) {
            run.advance((double) memory.index() / graph.memories().size());
            report(ofMemory.get(memory.index()), Optional.of(memory.ref()), () -> result.memory(memory.index()));
        }
        for (ProcessorNode processor : graph.processors()) {
            run.checkCancelled();
            report(
                    ofProcessor.get(processor.index()).byKind(),
                    Optional.of(processor.ref()),
                    () -> result.processor(processor.index()));
        }
        report(overall, Optional.empty(), result::summary);
        if (!(commonServiceTime(overall) >= 0)) {
            result.warn(
                    "The distribution of a time is known only where all its links are equally fast. Elsewhere only the mean is given.");
        }
    }

    /** The time to a memory that has been reported. */
    ErlangMixture toMemory(int memory) {
        return spreadOf(ofMemory.get(memory)).time();
    }

    private boolean sortPaths() {
        graph.processors().forEach(processor -> ofProcessor.add(new PathMix()));
        for (MemoryNode memory : graph.memories()) {
            run.checkCancelled();
            RouteTree tree = scenario.routes().towards(memory.vertex());
            int[] kindOfState = kinds.of(tree);
            double[] column = scenario.load().traffic().column(memory.index());
            var mix = new PathMix();
            for (int processor = 0; processor < column.length; processor++) {
                if (column[processor] > 0) {
                    int kind = kindOfState[tree.start(processor)];
                    mix.add(kind, column[processor]);
                    ofProcessor.get(processor).add(kind, column[processor]);
                }
            }
            mix.byKind().forEach((kind, traffic) -> overall.merge(kind, traffic, Double::sum));
            ofMemory.add(mix.byKind());
            if (kinds.count() > MOST_KINDS) {
                return false;
            }
        }
        return true;
    }

    private boolean tooCostly() {
        double allWeights = (double) overall.size() * population;
        return allWeights > MOST_WEIGHTS || allWeights * pins.groupCount() > MOST_STEPS;
    }

    private void report(Map<Integer, Double> mix, Optional<ElementRef> element, Supplier<Figures.Builder> figures) {
        if (commonServiceTime(mix) > 0) {
            Spread spread = spreadOf(mix);
            spread.figures().values().forEach(figures.get()::put);
            result.distribution(
                    new Distribution(element, Metrics.LATENCY, Distribution.Form.DENSITY, spread.time()::points));
        }
    }

    /** NaN if the servers of these paths differ in speed, and 0 if they have none. */
    private double commonServiceTime(Map<Integer, Double> mix) {
        double common = 0;
        for (int kind : mix.keySet()) {
            double own = kinds.get(kind).serviceTime();
            common = common == 0 || common == own ? own : Double.NaN;
        }
        return common;
    }

    private Spread spreadOf(Map<Integer, Double> mix) {
        double total = mix.values().stream().mapToDouble(Double::doubleValue).sum();
        var key = new HashMap<Integer, Long>();
        mix.forEach((kind, traffic) -> key.put(kind, Pins.rounded(traffic / total)));
        return spreads.computeIfAbsent(key, shares -> newSpread(mix, total));
    }

    private Spread newSpread(Map<Integer, Double> mix, double total) {
        int longest = mix.keySet().stream()
                .mapToInt(kind -> kinds.get(kind).groups().size())
                .max()
                .orElse(0);
        double[] services = new double[longest + population];
        mix.forEach((kind, traffic) -> {
            int own = kinds.get(kind).groups().size();
            double[] ahead = weights.computeIfAbsent(kind, this::messagesAhead);
            for (int count = 0; count < ahead.length; count++) {
                services[own + count] += traffic / total * ahead[count];
            }
        });
        var time = new ErlangMixture(commonServiceTime(mix), services);
        return new Spread(
                time,
                new Figures.Builder()
                        .put(Metrics.LATENCY_STD_DEV, time.standardDeviation())
                        .put(Metrics.LATENCY_P50, time.quantile(0.5))
                        .put(Metrics.LATENCY_P95, time.quantile(0.95))
                        .put(Metrics.LATENCY_P99, time.quantile(0.99))
                        .put(ExactSolver.SECOND_MOMENT, time.moment(2))
                        .put(ExactSolver.THIRD_MOMENT, time.moment(3))
                        .build());
    }

    /** The weights of proposition 4.3: the probability that p of the other messages are on the path. */
    private double[] messagesAhead(int kind) {
        run.checkCancelled();
        int others = population - 1;
        List<Integer> path = kinds.get(kind).groups();
        ClosedNetwork onPath = pins.only(path, others);
        ClosedNetwork elsewhere = pins.without(path, others);
        double[] weight = new double[others + 1];
        Arrays.setAll(weight, p -> onPath.logConstant(p) + elsewhere.logConstant(others - p));
        double greatest = Arrays.stream(weight).max().orElseThrow();
        Arrays.setAll(weight, p -> Math.exp(weight[p] - greatest));
        double sum = Arrays.stream(weight).sum();
        Arrays.setAll(weight, p -> weight[p] / sum);
        return weight;
    }
}
