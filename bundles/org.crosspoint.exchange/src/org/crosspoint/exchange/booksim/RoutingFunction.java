package org.crosspoint.exchange.booksim;

import static org.crosspoint.exchange.booksim.Topology.ANYNET;
import static org.crosspoint.exchange.booksim.Topology.CMESH;
import static org.crosspoint.exchange.booksim.Topology.DRAGONFLYNEW;
import static org.crosspoint.exchange.booksim.Topology.FATTREE;
import static org.crosspoint.exchange.booksim.Topology.FLATFLY;
import static org.crosspoint.exchange.booksim.Topology.FLY;
import static org.crosspoint.exchange.booksim.Topology.MESH;
import static org.crosspoint.exchange.booksim.Topology.QTREE;
import static org.crosspoint.exchange.booksim.Topology.TORUS;
import static org.crosspoint.exchange.booksim.Topology.TREE4;

import java.util.List;
import org.crosspoint.model.Routing;

/**
 * One of BookSim's routing functions and the routing that stands for it.
 *
 * @param classes the parts into which it divides the virtual channels, and so the fewest that it runs with
 * @param difference what BookSim does that the routing does not, as the rest of a sentence; empty if they agree
 */
record RoutingFunction(Topology topology, String name, Routing routing, int classes, String difference) {
    private static final String BY_DESTINATION = "also keeps each destination to virtual channels of its own";
    private static final String BY_COORDINATE = "also picks virtual channels by the destination's next coordinate";
    private static final String ADAPTIVE_ORDER = "takes the order whose first link is less busy, not one at random";
    private static final String WITHIN_BOX = "goes by way of a random router between source and destination";
    private static final String UNDEFINED_CLASS =
            "leaves the class of channel undefined after the first link in a ring, and can stop on that";
    private static final String CHAOTIC = "is for its chaos router, which deflects whole packets";

    /** The first of each topology is its usual one, and the first for a routing is the one that export writes. */
    private static final List<RoutingFunction> ALL = List.of(
            new RoutingFunction(MESH, "dim_order", Routing.XY, 1, ""),
            new RoutingFunction(MESH, "dor", Routing.XY, 1, ""),
            new RoutingFunction(MESH, "xy_yx", Routing.O1TURN, 2, ""),
            new RoutingFunction(MESH, "valiant", Routing.VALIANT, 2, ""),
            new RoutingFunction(MESH, "adaptive_xy_yx", Routing.O1TURN, 2, ADAPTIVE_ORDER),
            new RoutingFunction(MESH, "dim_order_ni", Routing.XY, 1, BY_DESTINATION),
            new RoutingFunction(MESH, "dim_order_pni", Routing.XY, 1, BY_COORDINATE),
            new RoutingFunction(MESH, "romm", Routing.O1TURN, 2, WITHIN_BOX),
            new RoutingFunction(MESH, "romm_ni", Routing.O1TURN, 1, WITHIN_BOX + ", and " + BY_DESTINATION),
            // BookSim's set of outputs keeps one of each priority, so these two never offer a second link.
            new RoutingFunction(
                    MESH,
                    "min_adapt",
                    Routing.XY,
                    2,
                    "routes in dimension order in effect, as it keeps only the first of its adaptive choices, but holds"
                            + " a packet that has taken channel 0 to that channel. Set routing=duato for the adaptive"
                            + " routing that the name promises"),
            new RoutingFunction(
                    MESH,
                    "planar_adapt",
                    Routing.XY,
                    1,
                    "routes in dimension order in effect, on the last third of the virtual channels, as it keeps only"
                            + " the first of its adaptive choices"),
            new RoutingFunction(MESH, "chaos", Routing.XY, 1, CHAOTIC),
            new RoutingFunction(TORUS, "dim_order", Routing.XY, 2, ""),
            // Not BookSim 2's, but people write it and it can mean nothing else.
            new RoutingFunction(TORUS, "dor", Routing.XY, 2, ""),
            new RoutingFunction(TORUS, "valiant", Routing.VALIANT, 4, UNDEFINED_CLASS),
            new RoutingFunction(
                    TORUS,
                    "dim_order_bal",
                    Routing.XY,
                    2,
                    "spreads packets more evenly over the two classes of channel"),
            new RoutingFunction(TORUS, "dim_order_ni", Routing.XY, 1, BY_DESTINATION),
            new RoutingFunction(TORUS, "valiant_ni", Routing.VALIANT, 4, BY_DESTINATION + ", and " + UNDEFINED_CLASS),
            new RoutingFunction(
                    TORUS, "min_adapt", Routing.DUATO, 4, "offers only one adaptive link and one channel on it"),
            new RoutingFunction(TORUS, "chaos", Routing.XY, 1, CHAOTIC),
            new RoutingFunction(CMESH, "dor_no_express", Routing.XY, 1, ""),
            new RoutingFunction(CMESH, "xy_yx_no_express", Routing.O1TURN, 2, ""),
            new RoutingFunction(CMESH, "dor", Routing.TABLE, 1, ""),
            new RoutingFunction(CMESH, "xy_yx", Routing.TABLE, 2, ""),
            new RoutingFunction(FLATFLY, "ran_min", Routing.MINIMAL, 1, ""),
            new RoutingFunction(FLATFLY, "xyyx", Routing.O1TURN, 2, ""),
            new RoutingFunction(FLATFLY, "valiant", Routing.VALIANT, 2, ""),
            new RoutingFunction(FLATFLY, "ugal", Routing.UGAL, 2, ""),
            new RoutingFunction(FLATFLY, "adaptive_xyyx", Routing.O1TURN, 2, ADAPTIVE_ORDER),
            new RoutingFunction(FLATFLY, "ugal_xyyx", Routing.UGAL, 4, "also takes the dimensions in either order"),
            new RoutingFunction(FLATFLY, "ugal_pni", Routing.UGAL, 2, BY_COORDINATE),
            new RoutingFunction(DRAGONFLYNEW, "min", Routing.MINIMAL, 2, ""),
            new RoutingFunction(DRAGONFLYNEW, "ugal", Routing.UGAL, 3, ""),
            new RoutingFunction(FLY, "dest_tag", Routing.DESTINATION_TAG, 1, ""),
            new RoutingFunction(FATTREE, "nca", Routing.SHORTEST_PATH, 1, ""),
            new RoutingFunction(FATTREE, "anca", Routing.ADAPTIVE_UP, 1, ""),
            new RoutingFunction(QTREE, "nca", Routing.SHORTEST_PATH, 1, ""),
            new RoutingFunction(TREE4, "nca", Routing.SHORTEST_PATH, 1, ""),
            new RoutingFunction(
                    TREE4,
                    "anca",
                    Routing.SHORTEST_PATH,
                    1,
                    "always goes up by the first link, as it keeps only the first of its adaptive choices"),
            new RoutingFunction(ANYNET, "min", Routing.SHORTEST_PATH, 1, ""));

    static List<RoutingFunction> of(Topology topology) {
        return ALL.stream().filter(function -> function.topology == topology).toList();
    }

    /** The function that agrees with a routing, or else the topology's usual one. */
    static RoutingFunction nearest(Topology topology, Routing routing) {
        return of(topology).stream()
                .filter(function -> function.routing == routing && function.difference.isEmpty())
                .findFirst()
                .orElse(of(topology).get(0));
    }
}
