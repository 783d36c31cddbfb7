package org.crosspoint.topology.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/**
 * Which links lie on the shortest paths to which destinations. A set of destinations is a row of bits, so that one pass
 * over an order of links tests it for all of them.
 */
final class ShortestLinks {
    private final Runnable checkCancelled;
    private final int words;
    private final int[] from;
    private final int[] to;

    /** By link, by switch and by switch: the destinations that it leads closer to, delivers to, and must reach. */
    private final long[] closer;

    private final long[] delivers;
    private final long[] needs;
    private final long[] reached;

    /** @param betweenAll whether every switch with a node must reach every other, or only processors and memories each other */
    ShortestLinks(Graph graph, RoutingRule shortest, boolean betweenAll, Runnable checkCancelled) {
        this.checkCancelled = checkCancelled;
        Map<Integer, List<Integer>> targets = targets(graph, betweenAll);
        words = (targets.size() + Long.SIZE - 1) / Long.SIZE;
        from = graph.links().stream()
                .mapToInt(link -> (link.from() - graph.endpointCount()) * words)
                .toArray();
        to = graph.links().stream()
                .mapToInt(link -> (link.to() - graph.endpointCount()) * words)
                .toArray();
        closer = new long[from.length * words];
        delivers = new long[graph.switches().size() * words];
        needs = new long[delivers.length];
        reached = new long[delivers.length];
        int index = 0;
        for (Map.Entry<Integer, List<Integer>> target : targets.entrySet()) {
            checkCancelled.run();
            boolean hasProcessor = target.getValue().stream()
                    .anyMatch(node -> node < graph.processors().size());
            boolean hasMemory = target.getValue().stream().anyMatch(node -> graph.memoryAt(node) >= 0);
            IntPredicate sends = source -> betweenAll
                    || hasMemory && source < graph.processors().size()
                    || hasProcessor && graph.memoryAt(source) >= 0;
            add(graph, shortest.towards(target.getKey()), target.getKey(), index++, sends, betweenAll);
        }
    }

    /** The endpoints by the vertex that stands for them: their switch, if they have only one. */
    private static Map<Integer, List<Integer>> targets(Graph graph, boolean betweenAll) {
        var targets = new TreeMap<Integer, List<Integer>>();
        for (int endpoint = 0; endpoint < graph.endpointCount(); endpoint++) {
            int[] before = graph.incoming(endpoint).stream()
                    .mapToInt(Edge::from)
                    .distinct()
                    .toArray();
            int target = before.length == 1 && graph.isSwitch(before[0]) ? before[0] : endpoint;
            targets.computeIfAbsent(target, key -> new ArrayList<>()).add(endpoint);
        }
        graph.switches().stream()
                .filter(node -> betweenAll && DetourRule.hasNode(graph, node.vertex()))
                .forEach(node -> targets.putIfAbsent(node.vertex(), List.of()));
        return targets;
    }

    private void add(
            Graph graph, RoutingRule.Chooser chooser, int target, int index, IntPredicate sends, boolean betweenAll) {
        int word = index / Long.SIZE;
        long bit = 1L << index;
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int own = (vertex - graph.endpointCount()) * words + word;
            if (!graph.isSwitch(vertex)) {
                if (sends.test(vertex)) {
                    chooser.choose(vertex, 0, (link, channelClass, phase, weight) -> set(needs, to[link], word, bit));
                }
            } else if (vertex == target) {
                delivers[own] |= bit;
            } else {
                if (betweenAll && !chooser.isDeadEnd(vertex) && DetourRule.hasNode(graph, vertex)) {
                    needs[own] |= bit;
                }
                chooser.choose(
                        vertex,
                        0,
                        (link, channelClass, phase, weight) -> set(
                                to[link] < 0 ? delivers : closer, to[link] < 0 ? from[link] : link * words, word, bit));
            }
        }
    }

    /** A negative row is an endpoint's, which has none. */
    private static void set(long[] rows, int row, int word, long bit) {
        if (row >= 0) {
            rows[row + word] |= bit;
        }
    }

    /** The work of {@link #unserved} for each place of the order. */
    int words() {
        return words;
    }

    /** The pairs of a switch and a destination none of whose shortest paths takes its links in this order. */
    int unserved(int[] order) {
        checkCancelled.run();
        System.arraycopy(delivers, 0, reached, 0, reached.length);
        for (int place = order.length - 1; place >= 0; place--) {
            int link = order[place];
            for (int word = 0; word < words; word++) {
                reached[from[link] + word] |= closer[link * words + word] & reached[to[link] + word];
            }
        }
        int count = 0;
        for (int i = 0; i < needs.length; i++) {
            count += Long.bitCount(needs[i] & ~reached[i]);
        }
        return count;
    }

    /** The order without the places that no route takes. */
    int[] withoutUnused(int[] order) {
        long[] leadsOn = new long[order.length * words];
        long[] arriving = delivers.clone();
        for (int place = order.length - 1; place >= 0; place--) {
            int link = order[place];
            for (int word = 0; word < words; word++) {
                leadsOn[place * words + word] = closer[link * words + word] & arriving[to[link] + word];
                arriving[from[link] + word] |= leadsOn[place * words + word];
            }
        }
        long[] waiting = needs.clone();
        var kept = new IntList(order.length);
        for (int place = 0; place < order.length; place++) {
            int link = order[place];
            long any = 0;
            for (int word = 0; word < words; word++) {
                long crossing = waiting[from[link] + word] & leadsOn[place * words + word];
                waiting[to[link] + word] |= crossing;
                any |= crossing;
            }
            if (any != 0) {
                kept.add(link);
            }
        }
        return kept.toArray();
    }
}
