package org.crosspoint.topology.symmetry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;

/**
 * Colours vertices by their traits and, round by round, by the colours of their neighbours. Vertices of different
 * colours are never symmetric. Colours are hashes, so equal ones prove nothing and only guide the search.
 */
final class ColourRefinement {
    private static final double SHARE_STEPS = 1e9;
    private static final long OUTWARD = 1;
    private static final long INWARD = 2;
    private static final long SINGLED_OUT = 3;

    private final int[] from;
    private final int[] to;
    private final long[] linkColour;
    private final long[] plain;

    ColourRefinement(Scenario scenario) {
        Graph graph = scenario.graph();
        var palette = new HashMap<List<Object>, Integer>();
        from = graph.links().stream().mapToInt(Edge::from).toArray();
        to = graph.links().stream().mapToInt(Edge::to).toArray();
        linkColour = graph.links().stream()
                .mapToLong(link -> colourOf(Traits.of(graph, link), palette))
                .toArray();
        long[] colours = IntStream.range(0, graph.vertexCount())
                .mapToLong(vertex -> colourOf(Traits.of(scenario, vertex), palette))
                .toArray();
        for (int processor = 0; processor < graph.processors().size(); processor++) {
            double[] shares = scenario.load().traffic().row(processor);
            for (MemoryNode memory : graph.memories()) {
                long share = Math.round(shares[memory.index()] * SHARE_STEPS);
                colours[processor] += mix(share, OUTWARD);
                colours[memory.vertex()] += mix(share, INWARD);
            }
        }
        plain = refine(colours);
    }

    /** The colours with no vertex singled out. */
    long[] plain() {
        return plain;
    }

    /** The colours once a vertex has one of its own. */
    long[] singleOut(long[] colours, int vertex) {
        long[] marked = colours.clone();
        marked[vertex] = mix(marked[vertex], SINGLED_OUT);
        return refine(marked);
    }

    /** The same for any two colourings that a symmetry maps to each other. */
    static long signature(long[] colours) {
        return Arrays.stream(colours).sum();
    }

    private long[] refine(long[] start) {
        long[] colours = start;
        for (int before = 0, now = distinct(colours); now > before; now = distinct(colours)) {
            before = now;
            long[] next = Arrays.stream(colours).map(colour -> mix(colour, 0)).toArray();
            for (int link = 0; link < from.length; link++) {
                next[from[link]] += mix(colours[to[link]] + linkColour[link], OUTWARD);
                next[to[link]] += mix(colours[from[link]] + linkColour[link], INWARD);
            }
            colours = next;
        }
        return colours;
    }

    private static int distinct(long[] colours) {
        long[] sorted = colours.clone();
        Arrays.sort(sorted);
        return 1
                + (int) IntStream.range(1, sorted.length)
                        .filter(i -> sorted[i] != sorted[i - 1])
                        .count();
    }

    private static long colourOf(List<Object> traits, Map<List<Object>, Integer> palette) {
        return mix(palette.computeIfAbsent(traits, absent -> palette.size()), 0);
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long value, long salt) {
        long bits = value + (salt + 1) * 0x9e3779b97f4a7c15L;
        bits = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
        return bits ^ bits >>> 31;
    }
}
