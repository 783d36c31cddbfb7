package org.crosspoint.exchange.floogen;

import java.util.Optional;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Switch;

/** Coordinates as floogen has them. A switch holds them as y and x, since {@code xy} corrects the last first. */
record Place(int x, int y) {
    static Optional<Place> ofRouter(Node node) {
        return node instanceof Switch router && router.getCoordinates().size() == 2
                ? Optional.of(new Place(
                        router.getCoordinates().get(1), router.getCoordinates().get(0)))
                : Optional.empty();
    }

    /** The port of the router to which a processor or memory is attached. */
    static Optional<Port> portOf(Node endpoint) {
        Node attached = endpoint instanceof Memory memory && memory.getHost() != null ? memory.getHost() : endpoint;
        return attached.getPorts().stream()
                .flatMap(port -> port.getOutgoing().stream())
                .map(Link::getTarget)
                .findFirst();
    }

    /** That of its router, and one step in the direction of its port if that has one. */
    static Optional<Place> ofEndpoint(Node endpoint) {
        return portOf(endpoint)
                .flatMap(port -> ofRouter(port.getNode())
                        .map(router ->
                                Direction.of(port).orElse(Direction.EJECT).from(router)));
    }

    @Override
    public String toString() {
        return "[" + x + ", " + y + "]";
    }
}
