package org.crosspoint.topology.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.model.Dateline;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.Grid;

/** What the coordinates and the drawn links, failed ones included, make of the switches. */
enum Shape {
    /** Within each row of each dimension every switch is linked to every other. */
    FLATTENED_BUTTERFLY,
    /** A mesh or torus with a switch at every place and no link missing from a row. */
    GRID,
    /** The coordinates are a group and a place in it. Each group is fully linked, and so are the groups. */
    DRAGONFLY,
    OTHER;

    static Shape of(Graph graph) {
        Optional<Grid> found = Grid.find(graph);
        if (found.isEmpty()) {
            return OTHER;
        }
        Grid grid = found.get();
        long switches = graph.switches().size();
        double places =
                IntStream.range(0, grid.dimensions()).mapToDouble(grid::radix).reduce(1, (a, b) -> a * b);
        if (places != switches) {
            return OTHER;
        }
        List<Edge> drawn = Stream.concat(graph.links().stream(), graph.failedLinks().stream())
                .filter(link -> link.role() == Edge.Role.NETWORK && link.from() != link.to())
                .toList();
        if (drawn.stream().allMatch(link -> differences(grid, link).count() == 1)) {
            // A ring of three is fully linked too. Whoever sets a dateline on it means a torus.
            boolean torus = graph.fabric().dateline() == Dateline.WHOLE_RING
                    && IntStream.range(0, grid.dimensions())
                                    .map(grid::radix)
                                    .max()
                                    .orElse(0)
                            == 3;
            if (!torus && IntStream.range(0, grid.dimensions()).allMatch(d -> isComplete(grid, drawn, d, switches))) {
                return FLATTENED_BUTTERFLY;
            }
            if (drawn.stream().allMatch(link -> isStep(grid, link))
                    && IntStream.range(0, grid.dimensions()).allMatch(d -> isChained(grid, drawn, d, switches))) {
                return GRID;
            }
        }
        return grid.dimensions() == 2 && isComplete(grid, drawn, 1, switches) && joinsAllGroups(grid, drawn)
                ? DRAGONFLY
                : OTHER;
    }

    /** The dimensions in which the ends of a link differ. */
    static IntStream differences(Grid grid, Edge link) {
        return IntStream.range(0, grid.dimensions())
                .filter(d -> grid.coordinate(link.from(), d) != grid.coordinate(link.to(), d));
    }

    private static boolean isStep(Grid grid, Edge link) {
        return differences(grid, link).allMatch(d -> {
            int length = Math.abs(grid.coordinate(link.from(), d) - grid.coordinate(link.to(), d));
            return length == 1 || length == grid.radix(d) - 1;
        });
    }

    private static boolean isComplete(Grid grid, List<Edge> drawn, int dimension, long switches) {
        return pairsAlong(grid, drawn, dimension) == switches * (grid.radix(dimension) - 1);
    }

    /** Whether the rows are all two-way lines, all one-way rings or all two-way rings. */
    private static boolean isChained(Grid grid, List<Edge> drawn, int dimension, long switches) {
        long pairs = pairsAlong(grid, drawn, dimension);
        return grid.isRing(dimension)
                ? pairs % switches == 0
                : pairs >= 2 * (switches - switches / grid.radix(dimension));
    }

    private static long pairsAlong(Grid grid, List<Edge> drawn, int dimension) {
        return drawn.stream()
                .filter(link -> Arrays.equals(differences(grid, link).toArray(), new int[] {dimension}))
                .map(link -> List.of(link.from(), link.to()))
                .distinct()
                .count();
    }

    private static boolean joinsAllGroups(Grid grid, List<Edge> drawn) {
        long joined = drawn.stream()
                .filter(link -> grid.coordinate(link.from(), 0) != grid.coordinate(link.to(), 0))
                .map(link -> List.of(grid.coordinate(link.from(), 0), grid.coordinate(link.to(), 0)))
                .distinct()
                .count();
        return joined == (long) grid.radix(0) * (grid.radix(0) - 1);
    }
}
