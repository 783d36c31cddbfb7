package org.crosspoint.exchange.floogen;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.crosspoint.exchange.support.NetworkDraft;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;

/** Joins routers and endpoints both ways, on the ports that floogen would choose. */
final class Wiring {
    /** One end of a connection, with the number of its port if the file gives it. */
    record End(Node node, OptionalInt port) {
        End(Node node, Direction side) {
            this(node, OptionalInt.of(side.ordinal()));
        }
    }

    private record Connection(End first, End second) {}

    private final Map<Set<Node>, Connection> connections = new LinkedHashMap<>();
    private final Map<Node, BitSet> usedPorts = new HashMap<>();

    void join(End first, End second) {
        if (first.node == second.node || !(first.node instanceof Switch || second.node instanceof Switch)) {
            throw new InputException(Names.of(first.node) + " cannot be joined to " + Names.of(second.node)
                    + ". A connection joins a router to an endpoint or to another router");
        }
        if (connections.put(Set.of(first.node, second.node), new Connection(first, second)) != null) {
            throw new InputException(Names.of(first.node) + " and " + Names.of(second.node) + " are joined twice");
        }
        Limits.require(2.0 * connections.size(), Limits.LINKS, "links");
        claim(first);
        claim(second);
    }

    private void claim(End end) {
        BitSet used = usedPorts.computeIfAbsent(end.node, node -> new BitSet());
        if (!(end.node instanceof Switch)) {
            if (!used.isEmpty()) {
                throw new InputException(
                        Names.of(end.node) + " is joined to two routers, but an endpoint has one port");
            }
            used.set(0);
        } else if (end.port.isPresent()) {
            if (used.get(end.port.getAsInt())) {
                throw new InputException("the port " + Direction.portName(end.port.getAsInt()) + " of "
                        + Names.of(end.node) + " is in use already");
            }
            used.set(end.port.getAsInt());
        }
    }

    boolean isJoined(Node node) {
        return usedPorts.containsKey(node);
    }

    /** Connections without a direction take the ports that the others leave, in order. */
    void drawIn(NetworkDraft draft) {
        for (Connection connection : connections.values()) {
            Port first = port(draft, connection.first);
            Port second = port(draft, connection.second);
            draft.link(first, second);
            draft.link(second, first);
        }
    }

    private Port port(NetworkDraft draft, End end) {
        if (!(end.node instanceof Switch)) {
            return draft.port(end.node, "ni");
        }
        BitSet used = usedPorts.get(end.node);
        int number = end.port.orElseGet(() -> used.nextClearBit(0));
        used.set(number);
        // A port that was merely free says nothing about where its endpoint lies.
        return draft.port(end.node, end.port.isPresent() ? Direction.portName(number) : "p" + number);
    }
}
