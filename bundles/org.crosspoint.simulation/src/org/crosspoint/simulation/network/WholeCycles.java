package org.crosspoint.simulation.network;

import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.topology.graph.Graph;

/** A clocked transport acts on whole cycles, so it rounds delays up. */
public final class WholeCycles {
    private static final String REASON = "The simulator moves flits on whole cycles, so fractions are rounded up.";
    private static final double ROUNDING = 1e-9;

    private WholeCycles() {}

    public static int of(double delay) {
        return (int) Math.ceil(delay);
    }

    /** A delay in the network's cycles, as whole cycles of a clock that is so many times as fast. */
    public static int of(double delay, double clock) {
        return of(clock == 1 ? delay : delay * clock - ROUNDING);
    }

    /** Lists the delays that were rounded. */
    public static void report(Graph graph, ResultBuilder result) {
        result.notModelledIf(
                        graph.links().stream()
                                .anyMatch(link -> isBroken(link.speed().ownLatency())),
                        "linkLatency",
                        REASON)
                .notModelledIf(
                        graph.switches().stream().anyMatch(node -> isBroken(node.routerDelay() * node.clock())),
                        "routerDelay",
                        REASON)
                .notModelledIf(isBroken(graph.fabric().sourceDelay()), "sourceDelay", REASON);
    }

    private static boolean isBroken(double delay) {
        return Math.abs(delay - Math.rint(delay)) > ROUNDING;
    }
}
