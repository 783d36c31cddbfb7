package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.paths.Paths;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingPropertiesTest {
    private static final String OVERLOAD = " rate=0.5 transactions=1:3:0:0,1:7:0:0 cycles=2500 ";
    private static final List<String> REGULAR = List.of(
            "mesh size=3x4",
            "torus radix=4",
            "torus size=3x5 dateline=whole-ring",
            "flatbutterfly radix=4 dimensions=2 concentration=1",
            "dragonfly concentration=1 groupSize=3 globalLinks=1",
            "fattree radix=2 levels=3");

    private static Result run(Network network, String solver, String settings) {
        return new Analysis().run(network, new Request(null, Setting.parseLine(settings), solver), Progress.NONE);
    }

    private static Optional<Scenario> valid(Network network, String settings) {
        try {
            return Optional.of(Scenario.of(Settings.apply(network, null, Setting.parseLine(settings))));
        } catch (InvalidModelException cutOffOrUnsuited) {
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @EnumSource(value = Routing.class, names = "TABLE", mode = EnumSource.Mode.EXCLUDE)
    void aRoutingThatIsCalledFreeOfDeadlockNeverDeadlocks(Routing routing) {
        int simulated = 0;
        for (int seed = 0; seed < 200 && simulated < 12; seed++) {
            var random = new SplittableRandom(100L * routing.getValue() + seed);
            Network network = RandomNetworks.damaged(
                    seed % 4 == 0
                            ? RandomNetworks.irregular(random.nextLong())
                            : Settings.generate(REGULAR.get(random.nextInt(REGULAR.size()))),
                    random.nextLong());
            String hardware = "routing=" + routing + " virtualChannels=" + random.nextInt(1, 6) + " bufferDepth="
                    + random.nextInt(1, 4) + " routerDelay=" + 2 * random.nextInt(2) + " spareChannels="
                    + (random.nextBoolean() ? "shared" : "divided");
            if (valid(network, hardware)
                    .filter(scenario -> scenario.deadlockCycle().isEmpty())
                    .isPresent()) {
                assertEquals(
                        Status.SATURATED,
                        run(network, "simulation", hardware + OVERLOAD).status(),
                        seed + " " + hardware);
                simulated++;
            }
        }
        assertEquals(12, simulated, "networks that were free of deadlock");
    }

    /** Without this the test above could pass on a simulator that never finds a deadlock. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "torus dimensions=1 routing=layered",
                "mesh radix=4 routing=o1turn",
                "mesh radix=4 routing=valiant"
            })
    void tooFewChannelsDoDeadlock(String line) {
        Network network = Settings.generate(line + " virtualChannels=1");
        assertFalse(Scenario.of(network).deadlockCycle().isEmpty());
        assertEquals(Status.DEADLOCKED, run(network, "simulation", OVERLOAD).status());
    }

    @Test
    void layeredPathsAreShortestAndNeedFewClasses() {
        int checked = 0;
        for (int seed = 0; seed < 60; seed++) {
            Network network = RandomNetworks.damaged(RandomNetworks.irregular(seed), seed);
            Optional<Scenario> scenario = valid(network, "routing=layered virtualChannels=3");
            assertEquals(valid(network, "routing=shortest-path").isPresent(), scenario.isPresent());
            if (scenario.isPresent()) {
                assertEquals(List.of(), scenario.get().deadlockCycle(), "seed " + seed);
                assertShortest(scenario.get());
                checked++;
            }
        }
        assertTrue(checked >= 40, checked + " networks were connected");
    }

    /** Against Floyd and Warshall's distances. No path is below them, so a mean that equals them leaves none above. */
    private static void assertShortest(Scenario scenario) {
        Graph graph = scenario.graph();
        double[][] distance = new double[graph.vertexCount()][graph.vertexCount()];
        Stream.of(distance).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        graph.links()
                .forEach(link ->
                        distance[link.from()][link.to()] = Math.min(distance[link.from()][link.to()], link.latency()));
        for (int via = graph.endpointCount(); via < distance.length; via++) {
            for (double[] row : distance) {
                for (int to = 0; to < row.length; to++) {
                    row[to] = Math.min(row[to], row[via] + distance[via][to]);
                }
            }
        }
        for (int from = 0; from < graph.endpointCount(); from++) {
            for (int to = 0; to < graph.endpointCount(); to++) {
                double[] shares = Paths.linkShares(scenario.routes(), from, to);
                double mean = graph.links().stream()
                        .mapToDouble(link -> shares[link.index()] * link.latency())
                        .sum();
                assertEquals(distance[from][to], mean, 1e-9);
            }
        }
    }

    /** Eight nodes share each global link, so minimal routing carries at most 1/8 of a flit a node and cycle. */
    @Test
    void ugalCarriesTheTrafficThatMinimalRoutingCannot() {
        Network dragonfly =
                Settings.generate("dragonfly concentration=2 groupSize=4 globalLinks=2 transactions=1:2:0:0 rate=0.1");
        Workload workload = dragonfly.getWorkloads().get(0);
        workload.setTraffic(org.crosspoint.model.Pattern.MATRIX);
        List<Memory> memories = Networks.nodes(dragonfly, Memory.class);
        for (Processor processor : Networks.nodes(dragonfly, Processor.class)) {
            Flow flow = XpnetFactory.eINSTANCE.createFlow();
            flow.setSource(processor);
            flow.setDestination(memories.get((processor.getNumber() + 8) % memories.size()));
            workload.getFlows().add(flow);
        }
        Result minimal = run(dragonfly, "simulation", "routing=minimal cycles=8000");
        assertEquals(Status.SATURATED, minimal.status());
        assertTrue(minimal.summary().value(Metrics.THROUGHPUT) <= 9 * 0.5 * 1.001);
        for (String channels : List.of("3", "4")) {
            Result ugal = run(dragonfly, "simulation", "routing=ugal cycles=8000 virtualChannels=" + channels);
            assertEquals(Status.SOLVED, ugal.status());
            assertEquals(72 * 0.1, ugal.summary().value(Metrics.THROUGHPUT), 0.1);
        }
    }

    /** The two share the routes but not the code that follows them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "mesh size=3x5 routing=xy", "mesh radix=4 routing=o1turn traffic=transpose",
                        "mesh radix=4 routing=valiant traffic=bit-reversal",
                "torus radix=4 routing=valiant transactions=1:2:4:3", "torus radix=5 routing=layered",
                        "fattree radix=2 levels=3 routing=valiant",
                "dragonfly concentration=1 groupSize=3 globalLinks=1 routing=valiant",
                        "mesh radix=4 routing=xy S5-S6.failed=true"
            })
    void theModelAndTheSimulatorAgreeAtALightLoad(String line) {
        Network network = Settings.generate(line.replaceFirst(
                " ", " transactions=1:4:0:0 rate=0.02 virtualChannels=4 bufferDepth=8 routerDelay=2 "));
        Result model = run(network, "wormhole-open", "");
        Result simulated = run(network, "simulation", "cycles=40000");
        Metric time = line.contains("transactions") ? Metrics.RESPONSE_TIME : Metrics.LATENCY;
        assertEquals(
                1, model.summary().value(Metrics.HOPS) / simulated.summary().value(Metrics.HOPS), 0.015);
        assertEquals(1, model.summary().value(time) / simulated.summary().value(time), 0.03);
    }
}
