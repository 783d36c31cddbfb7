package org.crosspoint.topology.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/**
 * Up/down routing: switches are ranked by their distance from a root, and no message goes up after it has gone down.
 * Every cycle of links has a turn from down to up, so none can be closed.
 */
final class UpDownRule {
    private static final int DESCENDING = 1;
    private static final int MOST_ROOTS_TRIED = 1024;

    private UpDownRule() {}

    static RoutingRule of(Graph graph) {
        int[][] neighbours = neighbours(graph);
        int[] level = levels(neighbours, mostCentral(neighbours));
        int[] direction = graph.links().stream()
                .mapToInt(link -> direction(graph, link, level))
                .toArray();
        return LeastCostRule.restricted(graph, DESCENDING + 1, (link, phase) -> {
            if (direction[link] == 0) {
                return 0;
            }
            if (direction[link] > 0) {
                return DESCENDING;
            }
            return phase == DESCENDING ? -1 : 0;
        });
    }

    /** Negative towards the root, positive away from it, and 0 for the link of a node. */
    private static int direction(Graph graph, Edge link, int[] level) {
        if (link.role() != Edge.Role.NETWORK) {
            return 0;
        }
        int from = link.from() - graph.endpointCount();
        int to = link.to() - graph.endpointCount();
        return level[to] != level[from] ? level[to] - level[from] : to - from;
    }

    private static int[][] neighbours(Graph graph) {
        return graph.switches().stream()
                .map(node -> IntStream.concat(
                                graph.outgoing(node.vertex()).stream().mapToInt(Edge::to),
                                graph.incoming(node.vertex()).stream().mapToInt(Edge::from))
                        .filter(graph::isSwitch)
                        .filter(other -> graph.failedLinks().isEmpty() || isTwoWay(graph, node.vertex(), other))
                        .map(vertex -> vertex - graph.endpointCount())
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Every switch must reach the root and be reached from it, so what is left of a failed connection ranks none. */
    private static boolean isTwoWay(Graph graph, int one, int other) {
        return graph.outgoing(one).stream().anyMatch(link -> link.to() == other)
                && graph.incoming(one).stream().anyMatch(link -> link.from() == other);
    }

    /** The switch with the least total distance to the others; the lowest number among equals. */
    private static int mostCentral(int[][] neighbours) {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int root = 0; root < Math.min(neighbours.length, MOST_ROOTS_TRIED); root++) {
            int[] level = new int[neighbours.length];
            Arrays.fill(level, neighbours.length);
            spread(neighbours, root, level);
            long total = Arrays.stream(level).asLongStream().sum();
            if (total < least) {
                least = total;
                best = root;
            }
        }
        return best;
    }

    private static int[] levels(int[][] neighbours, int root) {
        int[] level = new int[neighbours.length];
        Arrays.fill(level, neighbours.length);
        for (int i = 0; i < neighbours.length; i++) {
            // A part that the root does not reach gets a root of its own.
            int start = (root + i) % neighbours.length;
            if (level[start] == neighbours.length) {
                spread(neighbours, start, level);
            }
        }
        return level;
    }

    private static void spread(int[][] neighbours, int root, int[] level) {
        int[] queue = new int[neighbours.length];
        queue[0] = root;
        level[root] = 0;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int next : neighbours[queue[head]]) {
                if (level[next] == neighbours.length) {
                    level[next] = level[queue[head]] + 1;
                    queue[tail++] = next;
                }
            }
        }
    }
}
