package org.crosspoint.topology.load;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.topology.graph.Graph;

/** Which vertices are drawn side by side. Failed links count, because a failure must not change who sends to whom. */
final class Adjacency {
    private final List<Set<Integer>> neighbours = new ArrayList<>();

    Adjacency(Graph graph) {
        IntStream.range(0, graph.vertexCount()).forEach(unused -> neighbours.add(new LinkedHashSet<>()));
        Stream.concat(graph.links().stream(), graph.failedLinks().stream()).forEach(link -> {
            neighbours.get(link.from()).add(link.to());
            neighbours.get(link.to()).add(link.from());
        });
    }

    /** Those that a link joins to a vertex, in either direction. */
    IntStream of(int vertex) {
        return neighbours.get(vertex).stream().mapToInt(Integer::intValue);
    }
}
