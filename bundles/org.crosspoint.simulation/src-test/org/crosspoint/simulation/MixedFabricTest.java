package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded mixtures of widths, clocks, routers, classes and arbitration lose no message and overfill no link. */
class MixedFabricTest {
    private static final int FLITS = 3;
    private static final int OUTSTANDING = 3;

    private static final List<List<String>> CHOICES = List.of(
            List.of("routing=xy", "routing=duato", "routing=west-first", "routing=o1turn"),
            List.of("", "routerDelay=2", "routerDelay=4", "S1.routerDelay=3", "switching=store-and-forward"),
            List.of("bufferDepth=1", "bufferDepth=2", "bufferDepth=8", "bufferDepth=unlimited"),
            List.of("", "speculative=true", "waitForTailCredit=true", "speedup=1.5", "inputSpeedup=2 outputSpeedup=2"),
            List.of(
                    "",
                    "",
                    "injection=per-channel",
                    "ejection=per-channel",
                    "subnets=2",
                    "subnets=2 serialSources=true"),
            List.of("", "S0.clock=500MHz", "S1.clock=1.6GHz", "S2.clock=933MHz"),
            List.of(
                    "",
                    "arbitration=oldest",
                    "arbitration=weighted",
                    "arbitration=priority",
                    "S1.arbitration=priority"));

    static IntStream aClosedWorkloadObeysLittlesLawWithinEveryLinksCapacity() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource
    void aClosedWorkloadObeysLittlesLawWithinEveryLinksCapacity(int seed) {
        var random = new Random(7919L * seed * seed + seed);
        String settings = CHOICES.stream()
                .map(options -> options.get(random.nextInt(options.size())))
                .filter(option -> !option.isEmpty())
                .collect(Collectors.joining(" "));
        Network network = Runs.network("mesh radix=2 clock=1GHz width=64 virtualChannels=4 thinkTime=1"
                + " processorService=infinite-server outstanding=" + OUTSTANDING
                + " transactions=1:F:F:0,1:F:F:0 ".replace("F", "" + FLITS) + settings);
        for (Link link : network.getLinks()) {
            link.setWidth(List.of(64, 64, 16, 48, 128, 200).get(random.nextInt(6)));
        }
        network = Fabrics.withClasses(network, "a/b b", "a.priority=1 a.weight=2");
        Result result = Runs.simulate(network, "cycles=8000");
        assertEquals(Status.SOLVED, result.status(), settings);
        double present =
                result.summary().value(Metrics.THROUGHPUT) * (result.summary().value(Metrics.RESPONSE_TIME) + 1);
        // A serial source that is never out of replies starves its own requests, and those are in no mean.
        assertTrue(Math.abs(present - 4 * OUTSTANDING) < 0.4 || network.isSerialSources(), settings + ": " + present);
        Scenario scenario = Scenario.of(network);
        for (Edge link : scenario.graph().links()) {
            double load = result.value(link.ref().name(), Metrics.THROUGHPUT)
                    * FLITS
                    * scenario.graph().flitTime(link);
            assertTrue(scenario.graph().isPerChannel(link) || load < 1.02 * network.getSubnets(), settings);
        }
    }
}
