package org.crosspoint.exchange.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Networks;

/**
 * Finds whether the switches form a whole mesh, torus or hypercube, of any sides. Such a grid is a product of lines and
 * rings, in which two steps lie in different dimensions exactly if they are two sides of a square. That gives an axis for
 * each dimension, and the axes give coordinates, which are then checked against every link. A two-way ring of four is
 * itself a square, so it is found as two dimensions of two.
 */
public final class GridRecognition {
    /** A grid of this many dimensions would have more switches than any model. */
    private static final int MOST_DIMENSIONS = 20;

    private final List<Switch> switches;

    /** By switch: where its links lead, in ascending order. */
    private final List<Set<Integer>> next = new ArrayList<>();

    public GridRecognition(Network network) {
        switches = Networks.nodes(network, Switch.class);
        var positions = new HashMap<Node, Integer>();
        for (Switch node : switches) {
            positions.put(node, next.size());
            next.add(new TreeSet<>());
        }
        for (Link link : network.getLinks()) {
            if (!link.isFailed()
                    && link.getSource().getNode() instanceof Switch from
                    && link.getTarget().getNode() instanceof Switch to) {
                next.get(positions.get(from)).add(positions.get(to));
            }
        }
    }

    /** Each switch's place in the grid, if there is one. The coordinates that the switches have are kept if they fit. */
    public Optional<Map<Switch, List<Integer>>> places() {
        if (switches.size() < 2) {
            return Optional.empty();
        }
        List<List<Integer>> given = switches.stream()
                .map(node -> List.copyOf(node.getCoordinates()))
                .toList();
        return Optional.of(given)
                .filter(this::isWholeGrid)
                .or(() -> Optional.of(fromLinks()).filter(this::isWholeGrid))
                .map(places -> IntStream.range(0, switches.size())
                        .boxed()
                        .collect(Collectors.toMap(switches::get, places::get)));
    }

    private List<List<Integer>> fromLinks() {
        int corner = IntStream.range(0, next.size())
                .boxed()
                .min(Comparator.comparingInt(at -> next.get(at).size()))
                .orElseThrow();
        var axes = new ArrayList<List<Integer>>();
        for (int first : next.get(corner)) {
            if (axes.size() < MOST_DIMENSIONS && axes.stream().noneMatch(axis -> axis.contains(first))) {
                // The lowest neighbour gives the last coordinate, as in a generated grid.
                axes.add(0, axis(corner, first));
            }
        }
        List<int[]> coordinates = axes.stream().map(this::nearestOn).toList();
        return IntStream.range(0, next.size())
                .mapToObj(at -> coordinates.stream().map(along -> along[at]).toList())
                .toList();
    }

    /** The switches straight on from a first step, until the line ends or the ring closes. */
    private List<Integer> axis(int corner, int first) {
        var axis = new LinkedHashSet<>(List.of(corner));
        for (int before = corner, at = first; at >= 0 && axis.add(at); ) {
            int ahead = straightOn(before, at);
            before = at;
            at = ahead;
        }
        return List.copyOf(axis);
    }

    private int straightOn(int before, int at) {
        return next.get(at).stream()
                .filter(ahead -> ahead != before
                        && next.get(before).stream()
                                .noneMatch(side -> side != at && next.get(side).contains(ahead)))
                .findFirst()
                .orElse(-1);
    }

    /** For each switch, the position on the axis of the one that reaches it soonest; -1 if none does. */
    private int[] nearestOn(List<Integer> axis) {
        int[] nearest = new int[next.size()];
        Arrays.fill(nearest, -1);
        IntStream.range(0, axis.size()).forEach(position -> nearest[axis.get(position)] = position);
        for (var waiting = new ArrayDeque<>(axis); !waiting.isEmpty(); ) {
            int at = waiting.remove();
            for (int ahead : next.get(at)) {
                if (nearest[ahead] < 0) {
                    nearest[ahead] = nearest[at];
                    waiting.add(ahead);
                }
            }
        }
        return nearest;
    }

    /** Whether every place has one switch, and all rows of a dimension have the links of one line or ring. */
    private boolean isWholeGrid(List<List<Integer>> places) {
        int dimensions = places.get(0).size();
        if (dimensions == 0
                || Set.copyOf(places).size() < places.size()
                || places.stream().anyMatch(place -> place.size() != dimensions || Collections.min(place) < 0)) {
            return false;
        }
        int[] sides = IntStream.range(0, dimensions)
                .map(d -> 1
                        + places.stream().mapToInt(place -> place.get(d)).max().orElseThrow())
                .toArray();
        if (Arrays.stream(sides).asDoubleStream().reduce(1, (a, b) -> a * b) != places.size()) {
            return false;
        }
        int links = next.stream().mapToInt(Set::size).sum();
        for (int dimension = 0; dimension < dimensions; dimension++) {
            int side = sides[dimension];
            Map<List<Integer>, Integer> steps = stepsIn(dimension, places);
            if (!isLineOrRing(steps.keySet(), side)
                    || steps.values().stream().anyMatch(rows -> rows != places.size() / side)) {
                return false;
            }
            links -= steps.size() * (places.size() / side);
        }
        return links == 0;
    }

    /** How many links lead from each coordinate of a dimension to each other, and change nothing else. */
    private Map<List<Integer>, Integer> stepsIn(int dimension, List<List<Integer>> places) {
        var steps = new HashMap<List<Integer>, Integer>();
        for (int at = 0; at < next.size(); at++) {
            List<Integer> from = places.get(at);
            for (int ahead : next.get(at)) {
                List<Integer> to = places.get(ahead);
                if (IntStream.range(0, from.size()).allMatch(d -> from.get(d).equals(to.get(d)) == (d != dimension))) {
                    steps.merge(List.of(from.get(dimension), to.get(dimension)), 1, Integer::sum);
                }
            }
        }
        return steps;
    }

    private static boolean isLineOrRing(Set<List<Integer>> steps, int side) {
        return steps.equals(steps(side, side - 1, true, true))
                || steps.equals(steps(side, side, true, true))
                || steps.equals(steps(side, side, true, false))
                || steps.equals(steps(side, side, false, true));
    }

    private static Set<List<Integer>> steps(int side, int gaps, boolean up, boolean down) {
        var steps = new HashSet<List<Integer>>();
        for (int low = 0; low < gaps; low++) {
            if (up) {
                steps.add(List.of(low, (low + 1) % side));
            }
            if (down) {
                steps.add(List.of((low + 1) % side, low));
            }
        }
        return steps;
    }
}
