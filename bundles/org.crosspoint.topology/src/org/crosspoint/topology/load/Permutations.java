package org.crosspoint.topology.load;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Workload;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.check.Problem;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.Grid;

/** The classic permutations of node numbers. */
final class Permutations {
    private Permutations() {}

    static IntUnaryOperator of(Workload workload, Graph graph) {
        int nodes = graph.processors().size();
        require(nodes == graph.memories().size(), workload, "as many memories as processors", graph);
        if (workload.getTraffic() == Pattern.TORNADO) {
            return tornado(digitsOf(graph));
        }
        if (workload.getTraffic() == Pattern.TRANSPOSE) {
            int side = (int) Math.round(Math.sqrt(nodes));
            require(side * side == nodes, workload, "a square number of nodes", graph);
            return node -> node % side * side + node / side;
        }
        require(Integer.bitCount(nodes) == 1, workload, "a power of two of nodes", graph);
        int bits = Integer.numberOfTrailingZeros(nodes);
        return switch (workload.getTraffic()) {
            case BIT_REVERSAL -> node -> Integer.reverse(node) >>> (Integer.SIZE - bits);
            case BIT_COMPLEMENT -> node -> nodes - 1 - node;
            default -> node -> (2 * node + 2 * node / nodes) % nodes;
        };
    }

    private static IntUnaryOperator tornado(int[] radices) {
        return node -> {
            int target = 0;
            int weight = 1;
            for (int d = radices.length - 1; d >= 0; d--) {
                int radix = radices[d];
                target += weight * ((node / weight + (radix + 1) / 2 - 1) % radix);
                weight *= radix;
            }
            return target;
        };
    }

    /** The radices of the grid if it has one node at each place; otherwise the nodes count as one ring. */
    private static int[] digitsOf(Graph graph) {
        int nodes = graph.processors().size();
        return Grid.find(graph)
                .map(grid ->
                        IntStream.range(0, grid.dimensions()).map(grid::radix).toArray())
                .filter(radices -> Arrays.stream(radices).asDoubleStream().reduce(1, (a, b) -> a * b) == nodes)
                .orElse(new int[] {nodes});
    }

    private static void require(boolean holds, Workload workload, String need, Graph graph) {
        if (!holds) {
            throw new InvalidModelException(Problem.error(
                    workload,
                    workload.getTraffic() + " traffic needs " + need + ", but there are "
                            + graph.processors().size() + " processors and "
                            + graph.memories().size() + " memories",
                    "Choose another pattern or a matrix."));
        }
    }
}
