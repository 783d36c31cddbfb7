package org.crosspoint.topology.generate.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.NaturalOrder;

/**
 * A network whose switches fill a box of coordinates, and whose other nodes each hang on one switch.
 *
 * @param sides the switches along each axis. Axis 0 is the last coordinate, which is drawn along the row
 * @param terminals the processors, and the memories without a host, on each switch in the order of their numbers
 */
record Lattice(List<Switch> switches, List<Integer> sides, Map<Switch, List<Node>> terminals, List<Hop> hops) {
    static final Comparator<Switch> ORDER = (a, b) -> IntStream.range(
                    0, a.getCoordinates().size())
            .map(i -> a.getCoordinates().get(i).compareTo(b.getCoordinates().get(i)))
            .filter(order -> order != 0)
            .findFirst()
            .orElse(0);

    /** A link between two switches. */
    record Hop(Link link, Switch from, Switch to) {
        int span(int axis) {
            return coordinate(to, axis) - coordinate(from, axis);
        }

        /** The axes along which it moves. */
        int[] axes() {
            return IntStream.range(0, from.getCoordinates().size())
                    .filter(axis -> span(axis) != 0)
                    .toArray();
        }
    }

    static Optional<Lattice> of(Network network) {
        List<Switch> switches = network.getNodes().stream()
                .filter(Switch.class::isInstance)
                .map(Switch.class::cast)
                .toList();
        List<Integer> sides = sidesOf(switches);
        var hops = new ArrayList<Hop>();
        var homes = new HashMap<Node, Set<Switch>>();
        for (Link link : network.getLinks()) {
            Node from = link.getSource() == null ? null : link.getSource().getNode();
            Node to = link.getTarget() == null ? null : link.getTarget().getNode();
            if (from instanceof Switch one && to instanceof Switch other) {
                hops.add(new Hop(link, one, other));
            } else if (from instanceof Switch home && to != null) {
                homes.computeIfAbsent(to, unused -> new HashSet<>()).add(home);
            } else if (to instanceof Switch home && from != null) {
                homes.computeIfAbsent(from, unused -> new HashSet<>()).add(home);
            }
        }
        List<Node> others = network.getNodes().stream()
                .filter(node -> !(node instanceof Switch || node instanceof Memory memory && memory.getHost() != null))
                .sorted(NaturalOrder.NODES)
                .toList();
        if (sides.isEmpty()
                || others.stream()
                        .anyMatch(node -> homes.getOrDefault(node, Set.of()).size() != 1)) {
            return Optional.empty();
        }
        var terminals = new HashMap<Switch, List<Node>>();
        switches.forEach(node -> terminals.put(node, new ArrayList<>()));
        others.forEach(node -> terminals.get(homes.get(node).iterator().next()).add(node));
        return Optional.of(new Lattice(switches, sides, terminals, hops));
    }

    static int coordinate(Switch node, int axis) {
        return node.getCoordinates().get(node.getCoordinates().size() - 1 - axis);
    }

    /** 1 beyond the last axis. */
    int side(int axis) {
        return axis < sides.size() ? sides.get(axis) : 1;
    }

    boolean isRow() {
        return side(0) == switches.size();
    }

    /** The most terminals on any switch. */
    int concentration() {
        return terminals.values().stream().mapToInt(List::size).max().orElse(0);
    }

    /** Empty unless the switches fill the box, one to a place. */
    private static List<Integer> sidesOf(List<Switch> switches) {
        int dimensions =
                switches.size() < 2 ? 0 : switches.get(0).getCoordinates().size();
        var places = new HashSet<List<Integer>>();
        for (Switch node : switches) {
            List<Integer> place = List.copyOf(node.getCoordinates());
            if (place.size() != dimensions || place.stream().anyMatch(value -> value < 0) || !places.add(place)) {
                return List.of();
            }
        }
        List<Integer> sides = IntStream.range(0, dimensions)
                .mapToObj(axis -> 1
                        + switches.stream()
                                .mapToInt(node -> coordinate(node, axis))
                                .max()
                                .orElse(0))
                .toList();
        return sides.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b) == switches.size()
                ? sides
                : List.of();
    }
}
