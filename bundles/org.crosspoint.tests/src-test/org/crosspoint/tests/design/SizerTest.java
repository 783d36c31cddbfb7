package org.crosspoint.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Condition;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.design.SearchMonitor;
import org.crosspoint.design.sizing.Proposal;
import org.crosspoint.design.sizing.Sizer;
import org.crosspoint.design.sizing.Sizing;
import org.crosspoint.design.sizing.Specification;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;

class SizerTest {
    private static final Analysis ANALYSIS = new Analysis();

    /** Four links, of which those of P0 and M0 carry the most. */
    private static final String SMALL =
            "crossbar processors=2 memories=2 switching=wormhole linkLatency=1 routerDelay=2 width=64"
                    + " virtualChannels=1 bufferDepth=4 transactions=1:8:0:0 rate=0.03 P0.rate=0.06 hotFraction=0.4 ";

    private static Specification specification(
            String free, String conditions, String options, int trials, boolean checked, int jobs) {
        return new Specification(
                new Request(null, Setting.parseLine(options), null),
                List.of(free.split(" ")),
                Stream.of(conditions.split(" "))
                        .map(text -> Condition.parse(text, ANALYSIS.solvers()))
                        .toList(),
                Optional.empty(),
                OptionalInt.of(trials),
                checked,
                jobs);
    }

    private static Sizing size(Network network, Specification specification) {
        return Sizer.size(ANALYSIS, network, specification, SearchMonitor.NONE);
    }

    private static Result solve(Network network, List<Setting> settings, String solver) {
        return ANALYSIS.run(
                network, new Request(null, settings, solver).with(Setting.parseLine("findHeadroom=no")), Progress.NONE);
    }

    /** The search may solve a fifth of the designs at most, so that it cannot enumerate them too. */
    @Test
    void comesWithinTwoPercentOfTheCheapestOfAllDesigns() {
        Network network = Settings.generate(SMALL);
        List<List<Setting>> designs = List.of(List.of());
        for (Link link : network.getLinks()) {
            designs = choose(designs, Names.of(link) + ".width", "32", "64", "128");
            designs = choose(designs, Names.of(link) + ".bufferDepth", "2", "8");
        }
        assertEquals(1296, designs.size());
        List<Result> all = designs.stream()
                .map(design -> solve(network, design, null))
                .filter(result -> result.status() == Status.SOLVED)
                .toList();
        double[] latencies = all.stream()
                .mapToDouble(result -> result.summary().value(Metrics.LATENCY))
                .sorted()
                .toArray();
        for (double share : new double[] {0.05, 0.3}) {
            double limit = Math.ceil(100 * latencies[(int) (share * latencies.length)]) / 100;
            double cheapest = all.stream()
                    .filter(result -> result.summary().value(Metrics.LATENCY) <= limit)
                    .mapToDouble(result -> result.summary().value(Metrics.COST))
                    .min()
                    .orElseThrow();
            Sizing sizing = size(
                    network, specification("width=32,64,128 bufferDepth=2,8", "latency<=" + limit, "", 220, false, 1));
            assertFalse(sizing.exhaustive());
            assertEquals(cheapest, sizing.chosen().orElseThrow().cost(), 0.02 * cheapest);
        }
    }

    private static List<List<Setting>> choose(List<List<Setting>> designs, String name, String... values) {
        return designs.stream()
                .flatMap(design -> Stream.of(values)
                        .map(value -> Stream.concat(design.stream(), Stream.of(new Setting(name, value)))
                                .toList()))
                .toList();
    }

    @Test
    void everyPointOfTheFrontCanBeHadAgainAndTheThreadsChangeNone() {
        Network network = Settings.generate(SMALL);
        Sizing sizing =
                size(network, specification("width=32,64,128 bufferDepth=2..9", "latency<=40", "", 100, false, 1));
        assertEquals(
                sizing.front(),
                size(network, specification("width=32,64,128 bufferDepth=2..9", "latency<=40", "", 100, false, 3))
                        .front());
        assertTrue(sizing.front().size() > 2);
        double last = 40;
        for (Proposal point : sizing.front()) {
            Figures summary = solve(network, point.settings(), null).summary();
            assertEquals(summary.value(Metrics.COST), point.cost());
            assertEquals(summary.value(Metrics.LATENCY), point.value().orElseThrow());
            assertTrue(point.value().orElseThrow() <= last);
            last = point.value().orElseThrow();
        }
    }

    /** The model has only the mean, which lies far below, so its first choices fail and the search needs its margin. */
    @Test
    void meetsAPercentileInSimulation() {
        Network network = Settings.generate(SMALL);
        Sizing sizing = size(network, specification("width=32,64,128", "latencyP99<=90", "cycles=20000", 100, true, 1));
        assertTrue(sizing.simulated() > 1);
        Result other = solve(sizing.network().orElseThrow(), Setting.parseLine("cycles=40000 seed=5"), "simulation");
        assertTrue(other.summary().value(Metrics.LATENCY_P99) <= 90);
    }

    /** Half a flit a cycle cannot carry 0.07 messages of 8 flits, which only the second workload sends. */
    @Test
    void sizesForEveryWorkload() {
        Network network = Settings.generate(
                "crossbar processors=1 memories=1 switching=wormhole linkLatency=1 width=64 transactions=1:8:0:0 rate=0.01");
        Workload heavy = Settings.apply(network, null, Setting.parseLine("rate=0.07"))
                .getWorkloads()
                .get(0);
        Specification specification = specification("width=32,64,128", "latency<=1000", "", 100, false, 1);
        assertTrue(size(network, specification).chosen().orElseThrow().settings().stream()
                .allMatch(setting -> setting.value().equals("32")));
        heavy.setName("heavy");
        heavy.setId("heavy");
        network.getWorkloads().add(heavy);
        assertEquals(
                List.of(), size(network, specification).chosen().orElseThrow().settings());
    }

    @Test
    void namesWhatCannotBeMetTogether() {
        Network network = Settings.generate(SMALL);
        Figures narrow = solve(network, List.of(), null).summary();
        String conditions = "latency<=" + 0.95 * narrow.value(Metrics.LATENCY) + " cost<=" + narrow.value(Metrics.COST);
        Sizing sizing = size(network, specification("width=64,128", conditions, "", 100, false, 1));
        assertTrue(sizing.chosen().isEmpty());
        assertTrue(
                sizing.unmet().get(0).reason().contains("not together with"),
                sizing.unmet().toString());
    }

    @Test
    void aStoppedSearchGivesTheBestSoFar() {
        var stop = new AtomicBoolean();
        Sizing sizing = Sizer.size(
                ANALYSIS,
                Settings.generate(SMALL),
                specification("width=32,64,128 bufferDepth=2..16", "latency<=40", "", 5000, true, 2),
                new SearchMonitor() {
                    @Override
                    public void report(double share, String state) {
                        stop.compareAndSet(false, state.contains("cheapest"));
                    }

                    @Override
                    public boolean isStopped() {
                        return stop.get();
                    }
                });
        assertTrue(sizing.stopped() && sizing.checks().isEmpty());
        assertTrue(sizing.warnings().contains("The simulator has not checked this design."));
        assertTrue(
                solve(sizing.network().orElseThrow(), List.of(), null).summary().value(Metrics.LATENCY) <= 40);
    }
}
