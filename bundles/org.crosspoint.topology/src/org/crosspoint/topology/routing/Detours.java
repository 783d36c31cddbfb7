package org.crosspoint.topology.routing;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The first legs of a routing that sends messages by way of a random waypoint. A first leg ends at a switch, and the
 * second starts at {@link RouteTree#start} of that switch in the destination's tree. Keeping the legs apart keeps the
 * cost at N² where whole routes would cost N³.
 */
public final class Detours {
    private final Waypoints waypoints;
    private final boolean alwaysTaken;
    private final boolean endEarly;
    private final TreeCache firstLegs;

    Detours(Waypoints waypoints, boolean alwaysTaken, boolean earlyExit, TreeCache firstLegs) {
        this.waypoints = waypoints;
        this.alwaysTaken = alwaysTaken;
        endEarly = alwaysTaken && earlyExit;
        this.firstLegs = firstLegs;
    }

    /** Whether every message takes one, by any waypoint alike. Otherwise congestion decides. */
    public boolean isAlwaysTaken() {
        return alwaysTaken;
    }

    /** Whether a first leg is given up at a switch from which the destination is one link away. */
    public boolean endEarly() {
        return endEarly;
    }

    /** Whether a link adds to the length of a way, when a detour is weighed against the direct one. */
    public boolean countsInLength(int link) {
        return waypoints.countsInLength(link);
    }

    /** The number of waypoints. */
    public int count() {
        return waypoints.destinations().length;
    }

    /** The first legs to a waypoint, counted from 0. */
    public RouteTree towards(int waypoint) {
        return firstLegs.get(waypoint);
    }

    /** The vertices at which second legs start. */
    public IntStream switches() {
        return Arrays.stream(waypoints.switches());
    }

    /**
     * The waypoint to weigh against the direct way between two switches, or -1 for none.
     *
     * @param below draws a number from 0 up to a bound
     */
    public int draw(int from, int to, IntUnaryOperator below) {
        return waypoints.draw(from, to, below);
    }
}
