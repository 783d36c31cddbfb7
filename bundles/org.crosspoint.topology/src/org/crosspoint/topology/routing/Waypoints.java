package org.crosspoint.topology.routing;

import java.util.function.IntUnaryOperator;

/** The places among which a detour is drawn, each a switch or a group of switches. */
interface Waypoints {
    /** One switch of each waypoint. */
    int[] destinations();

    /** Every switch at which a second leg can start. */
    int[] switches();

    /** The way to one of the {@link #destinations}, on the classes of the first leg. */
    RoutingRule.Chooser firstLeg(int destination);

    /**
     * The waypoint that an adaptive routing weighs against the direct way between two switches, or -1 for none.
     *
     * @param below draws a number from 0 up to a bound
     */
    int draw(int from, int to, IntUnaryOperator below);

    /** Whether a link adds to the length of a way, when a detour is weighed against the direct one. */
    boolean countsInLength(int link);
}
