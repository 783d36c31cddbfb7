package org.crosspoint.topology.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.Traffic;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts, distances and bisections are worked out from each family's definition. */
class ShapesTest {
    private static Graph graph(String line) {
        return Graph.of(Settings.generate(line));
    }

    private static List<Edge> fabric(Graph graph) {
        return graph.links().stream()
                .filter(link -> link.role() == Edge.Role.NETWORK)
                .toList();
    }

    /** The hops between all ordered pairs of switches. */
    private static int[] distances(Graph graph) {
        return IntStream.range(graph.endpointCount(), graph.vertexCount())
                .flatMap(start -> {
                    int[] hops = new int[graph.vertexCount()];
                    Arrays.fill(hops, -1);
                    hops[start] = 0;
                    for (var queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
                        for (Edge link : graph.outgoing(queue.poll())) {
                            if (hops[link.to()] < 0) {
                                hops[link.to()] = hops[link.from()] + 1;
                                queue.add(link.to());
                            }
                        }
                    }
                    return Arrays.stream(hops, graph.endpointCount(), hops.length);
                })
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        // A mesh has 2(k-1) links in each line of k, a torus 2k, and a flattened butterfly k(k-1).
        "mesh size=4x8, 32, 32, 104, 10",
        "mesh size=4x4x2, 32, 32, 128, 7",
        "mesh size=1x5, 5, 5, 8, 4",
        "mesh radix=4 concentration=4, 64, 16, 48, 6",
        "torus size=4x8, 32, 32, 128, 6",
        "torus size=4x4x2, 32, 32, 160, 5",
        "torus size=3x5 direction=unidirectional concentration=2, 30, 15, 30, 6",
        "torus size=1x4 direction=unidirectional, 4, 4, 4, 3",
        "flatbutterfly radix=4 dimensions=2 concentration=4, 64, 16, 96, 2",
        "flatbutterfly radix=8 dimensions=1 concentration=8, 64, 8, 56, 1",
        "flatbutterfly size=2x3x4, 24, 24, 144, 3",
        // g groups of a have g*a*(a-1) local links and g*(g-1) global ones.
        "dragonfly, 72, 36, 180, 3",
        "dragonfly concentration=4 groupSize=8 globalLinks=4, 1056, 264, 2904, 3",
        "dragonfly concentration=1 groupSize=1 globalLinks=4, 5, 5, 20, 1",
        "dragonfly concentration=1 groupSize=1 globalLinks=1, 2, 2, 2, 1",
        "dragonfly concentration=3 groupSize=2 globalLinks=1, 18, 6, 12, 3"
    })
    void hasItsNodesSwitchesLinksAndDiameter(String line, int nodes, int switches, int links, int diameter) {
        Graph graph = graph(line);
        assertEquals(nodes, graph.processors().size());
        assertEquals(nodes, graph.memories().size());
        assertEquals(switches, graph.switches().size());
        assertEquals(links, fabric(graph).size());
        assertEquals(diameter, Arrays.stream(distances(graph)).max().orElseThrow());
        for (int node = 0; node < nodes; node++) {
            assertEquals(
                    nodes + node / (nodes / switches),
                    graph.outgoing(node).get(0).to());
        }
    }

    @ParameterizedTest
    @CsvSource({
        // The mean distance along a side of k is (k*k-1)/3k in a mesh, k/4 round an even ring, and (k-1)/k in one jump.
        "mesh size=4x8, 3.875, 4",
        "torus size=4x8, 3, 8",
        "flatbutterfly size=4x8, 1.625, 64"
    })
    void hasItsMeanDistanceAndTheBisectionAcrossItsLongerSide(String line, double hops, int bisection) {
        Graph graph = graph(line);
        assertEquals(hops, Arrays.stream(distances(graph)).average().orElseThrow(), 1e-12);
        assertEquals(List.of(1, 3), graph.switches().get(11).coordinates());
        assertEquals(
                bisection,
                fabric(graph).stream()
                        .filter(link -> graph.switchAt(link.from())
                                                .coordinates()
                                                .get(1)
                                        < 4
                                && graph.switchAt(link.to()).coordinates().get(1) >= 4)
                        .count());
    }

    @Test
    void theGlobalPortsOfADragonflysGroupLeadToTheOtherGroupsInOrder() {
        Graph graph = graph("dragonfly concentration=2 groupSize=4 globalLinks=2");
        // Group 3 has switches 12 to 15. It is the third other group of groups 0 to 2, and the fourth of the rest.
        List<String> global = fabric(graph).stream()
                .filter(link -> graph.switchAt(link.from()).coordinates().get(0) == 3
                        && graph.switchAt(link.to()).coordinates().get(0) != 3)
                .map(link -> link.ref().name())
                .toList();
        assertEquals(
                List.of("S12-S1", "S12-S5", "S13-S9", "S13-S17", "S14-S21", "S14-S25", "S15-S29", "S15-S33"), global);
    }

    @Test
    void equalSidesAreARadixAndTheRecipeSaysNoMoreThanItMust() {
        Network bySize = Settings.generate("torus size=4X4x4 concentration=1");
        assertTrue(EcoreUtil.equals(Settings.generate("torus radix=4 dimensions=3"), bySize));
        assertEquals(
                List.of("radix=4", "dimensions=3", "direction=bidirectional"),
                bySize.getRecipe().getArguments());
    }

    @ParameterizedTest
    @CsvSource({
        "mesh radix=4, size=2x8, mesh size=2x8",
        "mesh radix=4, size=2x3x4, mesh size=2x3x4",
        "mesh size=2x3x4, radix=3, mesh radix=3 dimensions=3",
        "mesh size=2x3x4, radix=5 dimensions=1, mesh radix=5 dimensions=1",
        "mesh size=4x8, size=3x3, mesh radix=3",
        "mesh size=4x8, concentration=2, mesh size=4x8 concentration=2",
        "mesh size=4x8 concentration=2, generator=torus, torus size=4x8 concentration=2",
        "mesh size=2x3x4, generator=hypercube, hypercube dimensions=3",
        "flatbutterfly concentration=4, concentration=1 size=2x5, flatbutterfly size=2x5",
        "dragonfly, groupSize=3 globalLinks=1, dragonfly groupSize=3 globalLinks=1"
    })
    void resizesToWhatWouldBeGenerated(String line, String changes, String expected) {
        Network resized = Settings.apply(Settings.generate(line), null, Setting.parseLine(changes));
        Network generated = Settings.generate(expected);
        assertTrue(EcoreUtil.equals(generated.getRecipe(), resized.getRecipe()));
        assertEquals(fabricNames(generated), fabricNames(resized));
    }

    private static List<String> fabricNames(Network network) {
        return Graph.of(network).links().stream().map(link -> link.ref().name()).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mesh size=4x8 radix=4 | radix=4 does not agree with size=4x8",
                "mesh dimensions=3 size=4x8 | dimensions=3 does not agree with size=4x8",
                "mesh size=4x | size cannot be '4x'",
                "mesh size=4x0 | Every side must be 1 or more",
                "mesh size=1x1 | some side 2 or more",
                "mesh size=99999x99999x99999 | more than the limit",
                "mesh dimensions=2000000000 | more than the limit",
                "mesh concentration=2000000000 | more than the limit",
                "flatbutterfly radix=1000 dimensions=1 | links are more than the limit",
                "dragonfly groupSize=65536 globalLinks=65536 | switches are more than the limit"
            })
    void declines(String line, String reason) {
        String message = assertThrows(InputException.class, () -> Settings.generate(line))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    private static Traffic traffic(String line) {
        return Scenario.of(Settings.generate(line)).load().traffic();
    }

    @ParameterizedTest
    @CsvSource({
        // One row down and three columns along: (3, 6) to (0, 1).
        "torus size=4x8 traffic=tornado, 30, 1",
        // The second node of the switch at (3, 6), to the second of that at (0, 1).
        "torus size=4x8 concentration=3 traffic=tornado, 91, 4",
        // The halves of 001 011 change places.
        "mesh radix=4 concentration=4 traffic=transpose, 11, 25"
    })
    void permutationsAllowForSidesAndConcentration(String line, int processor, int memory) {
        assertEquals(1, traffic(line).probability(processor, memory));
    }

    @Test
    void transposeNeedsASquareNumberOfNodes() {
        String message = assertThrows(InputException.class, () -> traffic("mesh size=4x8 traffic=transpose"))
                .getMessage();
        assertTrue(message.contains("a square number of nodes"), message);
    }

    @Test
    void aFailedLinkDoesNotChangeWhoIsANeighbour() {
        Traffic traffic =
                traffic("mesh size=2x3 routing=up-down neighborFraction=1 S0-S1.failed=true S1-S0.failed=true");
        assertEquals(0.5, traffic.probability(0, 1));
    }

    @Test
    void neighboursAreAllTheNodesOfTheAdjacentSwitches() {
        Traffic traffic = traffic("mesh size=2x3 concentration=2 neighborFraction=1");
        for (int memory = 0; memory < 12; memory++) {
            assertEquals(List.of(2, 3, 6, 7).contains(memory) ? 0.25 : 0, traffic.probability(0, memory));
        }
    }
}
