package org.crosspoint.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.paths.Paths;
import org.crosspoint.topology.paths.Paths.Path;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingRulesTest {
    private static Scenario scenario(String line) {
        return Scenario.of(Settings.generate(line));
    }

    static List<String> paths(Scenario scenario, int from, int to) {
        return Paths.between(scenario.routes(), from, to, 1000).listed().stream()
                .map(path -> path.links().stream()
                        .filter(link -> link.role() != Edge.Role.EJECTION)
                        .map(link -> scenario.graph().refAt(link.to()).name())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void xyGoesAlongTheRowFirstAndYxAlongTheColumn() {
        assertEquals(List.of("S0 S1 S2 S6"), paths(scenario("mesh radix=4 routing=xy"), 0, 6));
        assertEquals(List.of("S0 S4 S5 S6"), paths(scenario("mesh radix=4 routing=yx"), 0, 6));
        assertEquals(
                List.of("S0 S1 S2 S6", "S0 S4 S5 S6"),
                paths(scenario("mesh radix=4 routing=o1turn ties=lowest-number"), 0, 6));
        assertEquals(
                List.of("S0 S3 S15"), paths(scenario("flatbutterfly radix=4 dimensions=2 concentration=1"), 0, 15));
    }

    /** Between the corners of a 4x4 mesh there are 20 shortest paths. Chiu's formula gives 5!/(3! 2!) or 4!/(3! 1!). */
    @ParameterizedTest
    @CsvSource({
        "west-first, 20, 20, 1, 1",
        "north-last, 20, 1, 20, 1",
        "negative-first, 20, 1, 1, 20",
        "odd-even, 10, 10, 4, 4"
    })
    void aTurnModelAllowsItsShareOfThePaths(String model, int southEast, int northEast, int southWest, int northWest) {
        Scenario mesh = scenario("mesh radix=4 routing=" + model);
        assertEquals(
                List.of(southEast, northEast, southWest, northWest),
                Stream.of(0, 12, 3, 15)
                        .map(corner -> paths(mesh, corner, 15 - corner).size())
                        .toList());
        assertEquals(List.of(), mesh.deadlockCycle());
        assertTrue(mesh.routes().isAdaptive());
    }

    @ParameterizedTest
    @CsvSource({
        "mesh routing=o1turn, 2",
        "mesh routing=valiant, 2",
        "mesh routing=ugal, 2",
        "torus routing=xy, 2",
        "torus routing=o1turn, 4",
        "torus routing=valiant, 4",
        "flatbutterfly radix=4 dimensions=2 routing=minimal, 1",
        "flatbutterfly radix=4 dimensions=2 routing=ugal, 2",
        "dragonfly concentration=2 groupSize=4 globalLinks=2 routing=minimal, 2",
        "dragonfly concentration=2 groupSize=4 globalLinks=2 routing=ugal, 3",
        "dragonfly concentration=2 groupSize=4 globalLinks=2 routing=valiant, 4",
        "fattree routing=adaptive-up, 1",
        "fattree routing=layered, 1",
        "fattree routing=valiant, 2",
        "mesh routing=layered, 1",
        "hypercube routing=layered, 1",
        "torus routing=layered, 2",
        "torus dimensions=1 direction=unidirectional routing=layered, 2"
    })
    void aRoutingIsFreeOfDeadlockWithItsClassesAndSaysHowManyItNeeds(String line, int classes) {
        Scenario enough = scenario(line + " virtualChannels=" + classes);
        assertEquals(List.of(), enough.deadlockCycle());
        assertEquals(classes, enough.routes().classCount());
        if (classes > 1) {
            List<Problem> problems = Validation.check(Settings.generate(line + " virtualChannels=1"));
            assertTrue(
                    problems.get(0).message().contains("needs " + classes + " virtual channels"), problems.toString());
        }
    }

    @Test
    void theSharesOfValiantsPathsAddUpToOne() {
        Scenario mesh = scenario("mesh radix=3 routing=valiant virtualChannels=2");
        List<Path> paths = Paths.between(mesh.routes(), 0, 2, 1000).listed();
        assertEquals(1, paths.stream().mapToDouble(Path::share).sum(), 1e-12);
        // The three waypoints of the first row all give the direct path.
        assertEquals("S0 S1 S2", paths(mesh, 0, 2).get(0));
        assertEquals(3.0 / 9, paths.get(0).share(), 1e-12);
        assertFalse(Paths.between(mesh.routes(), 0, 2, 2).isComplete());
    }

    @ParameterizedTest
    @CsvSource({
        "xy, 3, 0-1 1-2",
        "xy, 4, 0-1 2-3",
        "xy, 5, 0-2 2-4",
        "valiant, 6, 0-1 1-2 3-4 4-5",
        "valiant, 7, 0-1 1-3 3-5 5-6"
    })
    void spareChannelsAreSharedByNeighbouringClasses(String routing, int channels, String ranges) {
        Scenario torus = scenario("torus spareChannels=shared routing=" + routing + " virtualChannels=" + channels);
        Lanes lanes = torus.routes().lanes();
        int link = torus.graph().links().stream()
                .filter(edge -> edge.role() == Edge.Role.NETWORK)
                .findFirst()
                .orElseThrow()
                .index();
        assertEquals(
                ranges,
                IntStream.range(lanes.first(link), lanes.first(link + 1))
                        .mapToObj(lane -> lanes.firstChannel(lane) + "-"
                                + (lanes.firstChannel(lane) + lanes.channelCount(lane) - 1))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void linksThatARoutingNeverTakesAreNamed() {
        assertTrue(scenario("torus routing=west-first").warnings().get(0).contains("leaves 32 of the links unused"));
        assertTrue(scenario("flatbutterfly radix=4 dimensions=1 routing=dimension-order")
                .warnings()
                .get(0)
                .contains("leaves 4 of"));
    }

    @Test
    void aRoutingThatSurvivesAFailureIsKept() {
        Scenario torus = scenario("torus radix=4 routing=xy S0-S1.failed=true");
        assertEquals(List.of("S0 S3 S2 S1"), paths(torus, 0, 1));
        assertEquals(Set.of("failed", "routing=xy"), torus.features());
        assertEquals(List.of(), torus.warnings());
    }

    @ParameterizedTest
    @CsvSource({
        "mesh radix=4 routing=xy virtualChannels=2, layered",
        "flatbutterfly radix=4 dimensions=2 virtualChannels=2, layered"
    })
    void aRoutingWithNoWayRoundAFailureIsReplacedAloud(String line, String inForce) {
        Scenario damaged = scenario(line + " S5-S6.failed=true");
        assertEquals(inForce, damaged.fabric().routing().getLiteral());
        assertEquals(Set.of("failed", "routing=" + inForce), damaged.features());
        assertEquals(List.of(), damaged.deadlockCycle());
        assertTrue(
                damaged.warnings().get(0).contains("no way round the failed link S5-S6"),
                damaged.warnings().toString());
    }

    @Test
    void whatAFailureCutsOffIsNamed() {
        String message = assertThrows(
                        InputException.class, () -> scenario("mesh radix=4 dimensions=1 S1-S2.failed=true"))
                .getMessage();
        assertTrue(message.contains("M2: it is unreachable from P0 without the failed link S1-S2"), message);
    }
}
