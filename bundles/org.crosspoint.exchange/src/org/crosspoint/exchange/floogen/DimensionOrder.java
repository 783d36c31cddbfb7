package org.crosspoint.exchange.floogen;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.crosspoint.model.Node;
import org.crosspoint.model.Routing;

/**
 * Which endpoints can talk under FlooNoC's XY or YX routing. An endpoint beyond the edge of the mesh has coordinates of
 * its own, so a packet may leave the mesh too soon on the way to it, or need a turn that is not built on the way from it.
 */
final class DimensionOrder {
    private final boolean xFirst;
    private final boolean mirrored;
    private final Map<Node, Optional<Place>> places = new HashMap<>();
    private final Map<Node, Optional<Place>> routers = new HashMap<>();

    /** @param mirrored whether replies take the other order */
    DimensionOrder(boolean xFirst, boolean mirrored) {
        this.xFirst = xFirst;
        this.mirrored = mirrored;
    }

    Routing routing() {
        return xFirst ? Routing.XY : Routing.YX;
    }

    /** Whether a request gets there and its reply gets back. */
    boolean connects(Node manager, Node subordinate) {
        return reaches(manager, subordinate, xFirst) && reaches(subordinate, manager, xFirst != mirrored);
    }

    private boolean reaches(Node from, Node to, boolean alongX) {
        ToIntFunction<Place> first = alongX ? Place::x : Place::y;
        ToIntFunction<Place> second = alongX ? Place::y : Place::x;
        boolean leavesEarly = isOutside(to, first) && second.applyAsInt(router(from)) != second.applyAsInt(router(to));
        boolean mustTurn = isOutside(from, second) && first.applyAsInt(router(from)) != first.applyAsInt(place(to));
        return !leavesEarly && !mustTurn;
    }

    private boolean isOutside(Node endpoint, ToIntFunction<Place> axis) {
        return axis.applyAsInt(place(endpoint)) != axis.applyAsInt(router(endpoint));
    }

    private Place place(Node endpoint) {
        return places.computeIfAbsent(endpoint, Place::ofEndpoint).orElseThrow();
    }

    private Place router(Node endpoint) {
        return routers.computeIfAbsent(
                        endpoint, node -> Place.portOf(node).flatMap(port -> Place.ofRouter(port.getNode())))
                .orElseThrow();
    }
}
