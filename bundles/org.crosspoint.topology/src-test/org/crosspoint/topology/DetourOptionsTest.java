package org.crosspoint.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.crosspoint.topology.paths.Paths;
import org.crosspoint.topology.routing.Routes;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The variants of Valiant's routing and UGAL that BookSim has. */
class DetourOptionsTest {
    /**
     * The paths of a 3x3 flattened butterfly, counted over its nine waypoints.
     * Within a row, the three waypoints in the destination's column and the source's own need one link, the third switch of
     * the row two, and the other two pairs three and four. Within a column no first leg passes the destination unless it
     * ends there. Without the exit each leg has 4/3 links on average.
     */
    @ParameterizedTest
    @CsvSource({"true, 0, 0", "true, 1, 20", "true, 3, 24", "false, 0, 24", "false, 1, 24"})
    void pathsAndLoadsEndWhereTheFirstLegMeetsTheDestination(boolean earlyExit, int destination, int ninths) {
        Routes routes = Scenario.of(
                        Settings.generate("flatbutterfly radix=3 dimensions=2 concentration=1 routing=valiant"
                                + " virtualChannels=2 localAccess=switch earlyExit=" + earlyExit))
                .routes();
        double withNodeLinks = 2 + ninths / 9.0;
        assertEquals(
                withNodeLinks,
                Arrays.stream(Paths.linkShares(routes, 0, destination)).sum(),
                1e-12);
        assertEquals(
                withNodeLinks,
                Paths.between(routes, 0, destination, 100).listed().stream()
                        .mapToDouble(path -> path.share() * path.links().size())
                        .sum(),
                1e-12);
    }

    /** A first leg on a dragonfly is local, global and local again, so on one class it closes a cycle between groups. */
    @ParameterizedTest
    @CsvSource({"dragonfly routing=ugal", "dragonfly routing=valiant", "torus radix=5 routing=valiant"})
    void oneClassForTheFirstLegSavesAClassAndCanDeadlock(String network) {
        Scenario safe = Scenario.of(Settings.generate(network + " virtualChannels=4"));
        Scenario thrifty = Scenario.of(Settings.generate(network + " virtualChannels=4 oneDetourClass=true"));
        assertEquals(
                List.of(4, 3),
                List.of(safe.routes().classCount(), thrifty.routes().classCount()));
        assertEquals(List.of(), safe.deadlockCycle());
        assertFalse(thrifty.deadlockCycle().isEmpty());
        assertTrue(Validation.deadlockRemedy(thrifty).contains("oneDetourClass=false"));
    }

    @ParameterizedTest
    @CsvSource({
        "mesh routing=valiant, oneDetourClass",
        "mesh routing=xy, earlyExit",
        "dragonfly routing=ugal, earlyExit"
    })
    void whereOneMeansNothingNoSolverDeclinesForIt(String network, String option) {
        Scenario scenario = Scenario.of(Settings.generate(network + " virtualChannels=4 " + option + "=true"));
        assertFalse(scenario.features().contains(option));
    }
}
