package org.crosspoint.study.result;

import java.util.List;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.Sources;

/**
 * What a failure does to the routes, whatever the figures.
 *
 * @param routing the one in force; empty if some traffic has no route
 * @param open whether the sources are open, so that the throughput is given and says nothing of the damage
 * @param lostPairs the pairs of a processor and a memory that the workload uses and that no path joins
 * @param cutOff a few nodes among which every lost pair has one of its ends
 * @param loss who cannot reach whom, or why there is no route; empty if all traffic has one
 */
public record Impact(
        String routing, boolean canDeadlock, boolean open, long lostPairs, List<String> cutOff, String loss) {
    public static Impact of(Scenario scenario) {
        return new Impact(
                scenario.fabric().routing().getLiteral(),
                !scenario.deadlockCycle().isEmpty(),
                scenario.load().sources() instanceof Sources.Open,
                0,
                List.of(),
                "");
    }

    public static Impact withoutRoute(long lostPairs, List<String> cutOff, String loss) {
        return new Impact("", false, false, lostPairs, cutOff, loss);
    }
}
