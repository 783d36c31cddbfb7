package org.crosspoint.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.generate.Generator;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingTest {
    private static Scenario scenario(String line) {
        return Scenario.of(Settings.generate(line));
    }

    private static List<String> route(Scenario scenario, int from, int to) {
        return scenario.routes().linksBetween(from, to).stream()
                .filter(link -> link.role() == Edge.Role.NETWORK)
                .map(link -> link.ref().name())
                .toList();
    }

    private static Network without(Network network, String... links) {
        Stream.of(links)
                .forEach(name -> EcoreUtil.delete(Networks.byName(network).get(name)));
        return network;
    }

    /** The expected values are closed forms for a destination chosen among all nodes, the sender included. */
    @ParameterizedTest
    @CsvSource({
        "torus, 4",
        "torus radix=5 dimensions=3, 3.6",
        "torus direction=unidirectional, 7",
        "torus dateline=whole-ring, 4",
        "torus routing=shortest-path, 4",
        "mesh, 5.25",
        "mesh routing=up-down, 5.25",
        "hypercube dimensions=6, 3",
        "shuffleloop, 3.125",
        "shuffleloop stages=4 rows=16, 4.5625",
        "fattree levels=3, 3.375",
        "delta stages=3 radix=4 wiring=flip, 2",
        "crossbar, 0"
    })
    void meanHopsAreThoseOfTheTextbooks(String line, double hops) {
        Scenario scenario = scenario(line + " includeSelf=true localAccess=switch");
        Graph graph = scenario.graph();
        Lanes lanes = scenario.routes().lanes();
        double[] cost = IntStream.range(0, lanes.count())
                .mapToDouble(lane -> graph.links().get(lanes.link(lane)).role() == Edge.Role.NETWORK ? 1 : 0)
                .toArray();
        double total = 0;
        for (MemoryNode memory : graph.memories()) {
            RouteTree tree = scenario.routes().towards(memory.vertex());
            double[] remaining = tree.remaining(cost);
            total += graph.processors().stream()
                    .mapToDouble(node -> remaining[tree.start(node.index())])
                    .average()
                    .orElseThrow();
        }
        assertEquals(hops, total / graph.memories().size(), 1e-9);
    }

    @Test
    void dimensionOrderChangesRowFirstAndSplitsHalfWayRound() {
        assertEquals(List.of("S0-S12", "S12-S13"), route(scenario("torus radix=4"), 0, 13));
        assertEquals(Set.of("S0-S1", "S1-S2", "S0-S3", "S3-S2"), Set.copyOf(route(scenario("torus radix=4"), 0, 2)));
        assertEquals(List.of("S0-S1", "S1-S2"), route(scenario("torus radix=4 ties=lowest-number"), 0, 2));
    }

    @Test
    void aCutRingIsTakenTheLongWayRound() {
        Network network = without(Settings.generate("torus radix=5 dimensions=1"), "S0-S1");
        assertEquals(List.of("S0-S4", "S4-S3", "S3-S2", "S2-S1"), route(Scenario.of(network), 0, 1));
        assertEquals(List.of(), Scenario.of(network).deadlockCycle());
    }

    @Test
    void shortestPathsGoByLatency() {
        assertEquals(
                List.of("S0-S2", "S2-S1"),
                route(scenario("torus radix=3 dimensions=1 routing=shortest-path S0-S1.linkLatency=3"), 0, 1));
    }

    @ParameterizedTest
    @CsvSource({
        "torus radix=4, false",
        "torus radix=6 dateline=whole-ring, false",
        "torus radix=4 virtualChannels=1, true",
        "torus radix=4 virtualChannels=1 bufferDepth=unlimited, false",
        "mesh radix=3, false",
        "mesh radix=3 routing=shortest-path, true",
        "fattree, false",
        "torus radix=4 routing=duato virtualChannels=3, false"
    })
    void findsDeadlockExactlyWhereItCanHappen(String line, boolean canDeadlock) {
        Scenario scenario = scenario(line);
        List<Integer> cycle = scenario.deadlockCycle();
        assertEquals(canDeadlock, !cycle.isEmpty());
        Lanes lanes = scenario.routes().lanes();
        for (int i = 0; i < cycle.size(); i++) {
            assertEquals(
                    lanes.target(cycle.get(i)),
                    scenario.graph()
                            .links()
                            .get(lanes.link(cycle.get((i + 1) % cycle.size())))
                            .from());
        }
    }

    @Test
    void upDownNeverDeadlocksOnIrregularNetworks() {
        for (int seed = 0; seed < 25; seed++) {
            var random = new Random(seed);
            Network network = Settings.generate("torus radix=5 routing=up-down virtualChannels=1");
            // The rows and one column stay, so it remains connected.
            for (int node = 0; node < 25; node++) {
                int below = (node + 5) % 25;
                if (node % 5 != seed % 5 && random.nextBoolean()) {
                    without(network, "S" + node + "-S" + below, "S" + below + "-S" + node);
                }
            }
            assertEquals(List.of(), Scenario.of(network).deadlockCycle());
        }
    }

    @Test
    void theEightWiringsDifferAndEachHasOnePathForEveryPair() {
        var drawings = new HashSet<List<String>>();
        for (String wiring : Generator.DELTA.arguments().get(2).choices()) {
            Scenario scenario = scenario("delta wiring=" + wiring);
            assertFalse(scenario.routes().sawTie());
            drawings.add(scenario.graph().links().stream()
                    .map(link -> link.ref().name())
                    .toList());
        }
        assertEquals(8, drawings.size());
    }
}
