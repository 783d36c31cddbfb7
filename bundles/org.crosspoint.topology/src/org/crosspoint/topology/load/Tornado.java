package org.crosspoint.topology.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.Grid;
import org.crosspoint.topology.graph.MemoryNode;

/**
 * Tornado traffic: just under half way round in each dimension of the grid, by that dimension's own side. Where
 * several nodes share a switch, each sends to its counterpart on the switch so reached. Without a full grid that has
 * as many nodes on every switch, the nodes count as one ring.
 */
final class Tornado {
    private Tornado() {}

    static IntUnaryOperator on(Graph graph) {
        int nodes = graph.processors().size();
        return Grid.find(graph).flatMap(grid -> onGrid(graph, grid)).orElse(shift(new int[] {nodes}));
    }

    private static Optional<IntUnaryOperator> onGrid(Graph graph, Grid grid) {
        int[] sides = IntStream.range(0, grid.dimensions()).map(grid::radix).toArray();
        double places = IntStream.of(sides).asDoubleStream().reduce(1, (a, b) -> a * b);
        int nodes = graph.processors().size();
        IntUnaryOperator shift = shift(sides);
        if (places == nodes) {
            return Optional.of(shift);
        }
        if (places != graph.switches().size() || places == 1) {
            return Optional.empty();
        }
        List<List<Integer>> senders =
                byPlace(graph, grid, IntStream.range(0, nodes).toArray());
        List<List<Integer>> receivers = byPlace(
                graph,
                grid,
                graph.memories().stream().mapToInt(MemoryNode::vertex).toArray());
        int[] targets = new int[nodes];
        for (int place = 0; place < places; place++) {
            List<Integer> from = senders.get(place);
            List<Integer> to = receivers.get(shift.applyAsInt(place));
            if (from.size() * places != nodes || to.size() != from.size()) {
                return Optional.empty();
            }
            IntStream.range(0, from.size()).forEach(i -> targets[from.get(i)] = to.get(i));
        }
        return Optional.of(node -> targets[node]);
    }

    /** For each place of the grid, row by row, the indices of those endpoints that hang on its switch alone. */
    private static List<List<Integer>> byPlace(Graph graph, Grid grid, int[] endpoints) {
        var lists = new ArrayList<List<Integer>>();
        graph.switches().forEach(unused -> lists.add(new ArrayList<>()));
        var adjacency = new Adjacency(graph);
        for (int i = 0; i < endpoints.length; i++) {
            int[] switches = adjacency.of(endpoints[i]).filter(graph::isSwitch).toArray();
            if (switches.length == 1) {
                int place = 0;
                for (int d = 0; d < grid.dimensions(); d++) {
                    place = place * grid.radix(d) + grid.coordinate(switches[0], d);
                }
                lists.get(place).add(i);
            }
        }
        return lists;
    }

    private static IntUnaryOperator shift(int[] sides) {
        return place -> {
            int target = 0;
            int weight = 1;
            for (int d = sides.length - 1; d >= 0; d--) {
                int side = sides[d];
                target += weight * ((place / weight + (side + 1) / 2 - 1) % side);
                weight *= side;
            }
            return target;
        };
    }
}
