package org.crosspoint.simulation.network;

import java.util.Arrays;
import org.crosspoint.model.value.Limits;
import org.crosspoint.topology.routing.Detours;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;

/**
 * The routes to every destination at once, which as trees would not fit for a large network. A vertex has few distinct
 * sets of choices, so each is kept once and a destination only numbers them.
 *
 * <p>A place is a vertex, plus a multiple of the vertex count for a message whose past limits its choices there. A target
 * is an endpoint, or a waypoint counted on from the endpoints.
 */
final class RouteTable {
    /**
     * The hops from a place.
     *
     * @param places where each leads; the complement of the vertex if the leg ends there
     * @param shares empty if they are equally likely
     * @param onlyLane with {@code onlyPlace}, the hop if there is just one, which spares most headers the arrays; or -1
     */
    record Hops(int[] lanes, int[] places, double[] shares, int onlyLane, int onlyPlace) {
        static final Hops NONE = new Hops(new int[0], new int[0], new double[0]);

        Hops(int[] lanes, int[] places, double[] shares) {
            this(lanes, places, shares, lanes.length == 1 ? lanes[0] : -1, places.length == 1 ? places[0] : -1);
        }

        boolean isLike(Hops other) {
            return Arrays.equals(lanes, other.lanes)
                    && Arrays.equals(places, other.places)
                    && Arrays.equals(shares, other.shares);
        }
    }

    private final Routes routes;
    private final int vertexCount;
    private final int endpointCount;

    /** By vertex and then number. Number 0 is the empty set. */
    private final Hops[][] choices;

    /** By target and then place; built on first use. */
    private final char[][] numbers;

    RouteTable(Routes routes) {
        this.routes = routes;
        vertexCount = routes.graph().vertexCount();
        endpointCount = routes.graph().endpointCount();
        choices = new Hops[vertexCount][];
        Arrays.setAll(choices, vertex -> new Hops[] {Hops.NONE});
        numbers = new char[endpointCount + routes.detours().map(Detours::count).orElse(0)][];
    }

    int targetOf(int waypoint) {
        return endpointCount + waypoint;
    }

    /** None if the target cannot be reached from there, or is there. */
    Hops hops(int target, int place) {
        if (numbers[target] == null) {
            numbers[target] = number(
                    target < endpointCount
                            ? routes.towards(target)
                            : routes.detours().orElseThrow().towards(target - endpointCount));
        }
        return choices[place < vertexCount ? place : place % vertexCount][numbers[target][place]];
    }

    private char[] number(RouteTree tree) {
        char[] byPlace = new char[vertexCount];
        int[] placeOfState = new int[tree.stateCount()];
        int[] variants = new int[vertexCount];
        for (int state = RouteTree.ARRIVED + 1; state < tree.stateCount(); state++) {
            int vertex = tree.vertex(state);
            int place = state == tree.start(vertex) ? vertex : vertex + ++variants[vertex] * vertexCount;
            placeOfState[state] = place;
            if (place >= byPlace.length) {
                byPlace = Arrays.copyOf(byPlace, (variants[vertex] + 1) * vertexCount);
            }
            byPlace[place] = intern(vertex, hopsOf(tree, state, placeOfState));
        }
        return byPlace;
    }

    private Hops hopsOf(RouteTree tree, int state, int[] placeOfState) {
        int count = tree.endHop(state) - tree.firstHop(state);
        int[] lanes = new int[count];
        int[] places = new int[count];
        double[] shares = tree.isWeighted() ? new double[count] : Hops.NONE.shares;
        for (int i = 0; i < count; i++) {
            int hop = tree.firstHop(state) + i;
            lanes[i] = tree.lane(hop);
            places[i] = tree.next(hop) == RouteTree.ARRIVED
                    ? ~routes.lanes().target(tree.lane(hop))
                    : placeOfState[tree.next(hop)];
            if (tree.isWeighted()) {
                shares[i] = tree.share(state, hop);
            }
        }
        return new Hops(lanes, places, shares);
    }

    private char intern(int vertex, Hops hops) {
        Hops[] known = choices[vertex];
        for (int number = 1; number < known.length; number++) {
            if (known[number].isLike(hops)) {
                return (char) number;
            }
        }
        Limits.require(known.length, Character.MAX_VALUE, "different routing choices at one switch to simulate");
        choices[vertex] = Arrays.copyOf(known, known.length + 1);
        choices[vertex][known.length] = hops;
        return (char) known.length;
    }
}
