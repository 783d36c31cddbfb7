package org.crosspoint.design.map;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.NaturalOrder;

/**
 * Where a processor or memory is attached to the network.
 *
 * @param ports those of the node that have a link, in an order that pairs them with those of any place of its shape
 */
record Place(Node node, List<Port> ports) {
    static Place of(Node node) {
        return new Place(
                node,
                node.getPorts().stream()
                        .filter(port -> linksOf(port).findAny().isPresent())
                        .sorted(Comparator.comparing(Place::directions).thenComparing(Names::of, NaturalOrder.NAMES))
                        .toList());
    }

    /** The host of a hosted memory, and any other node itself. */
    static Node carrier(Node node) {
        return node instanceof Memory memory && memory.getHost() != null ? memory.getHost() : node;
    }

    /** Equal for places whose nodes can be exchanged: the same number of ports, with links in the same directions. */
    String shape() {
        return ports.stream().map(Place::directions).collect(Collectors.joining(","));
    }

    /** Whether it has links, and all of them lead to or from switches. */
    boolean isOnSwitches() {
        return !ports.isEmpty() && neighbours().allMatch(Switch.class::isInstance);
    }

    /** Port by port, the outgoing link first. */
    List<Link> links() {
        return ports.stream().flatMap(Place::linksOf).toList();
    }

    Stream<Node> neighbours() {
        return links().stream().map(link -> farEnd(link).getNode()).distinct();
    }

    /** Its switches, such as {@code S5}, or {@code S5+S6} for a node on two. */
    String name() {
        return neighbours().map(Names::of).collect(Collectors.joining("+"));
    }

    private Port farEnd(Link link) {
        return link.getSource().getNode() == node ? link.getTarget() : link.getSource();
    }

    private static Stream<Link> linksOf(Port port) {
        return Stream.concat(port.getOutgoing().stream(), port.getIncoming().stream());
    }

    private static String directions(Port port) {
        return (port.getOutgoing().isEmpty() ? "" : "out") + (port.getIncoming().isEmpty() ? "" : "in");
    }
}
