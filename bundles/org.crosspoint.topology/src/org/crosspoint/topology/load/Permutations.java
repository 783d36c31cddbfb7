package org.crosspoint.topology.load;

import java.util.function.IntUnaryOperator;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Workload;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.check.Problem;
import org.crosspoint.topology.graph.Graph;

/** The classic permutations of node numbers. */
final class Permutations {
    private Permutations() {}

    static IntUnaryOperator of(Workload workload, Graph graph) {
        int nodes = graph.processors().size();
        require(nodes == graph.memories().size(), workload, "as many memories as processors", graph);
        if (workload.getTraffic() == Pattern.TORNADO) {
            return Tornado.on(graph);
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
