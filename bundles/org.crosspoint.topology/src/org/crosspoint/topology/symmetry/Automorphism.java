package org.crosspoint.topology.symmetry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;

/** A renumbering of the vertices and links under which the hardware and the workload stay the same. */
public final class Automorphism {
    /** Shares of traffic that were summed in different orders differ by rounding. */
    private static final double ROUNDING = 1e-14;

    private final int[] vertices;
    private final int[] links;

    private Automorphism(int[] vertices, int[] links) {
        this.vertices = vertices;
        this.links = links;
    }

    /** The automorphism with these images of the vertices, if a check of every node, link and traffic share bears it out. */
    static Optional<Automorphism> verified(Scenario scenario, int[] vertices) {
        Graph graph = scenario.graph();
        boolean keepsNodes = Arrays.stream(vertices).distinct().count() == vertices.length
                && IntStream.range(0, vertices.length)
                        .allMatch(vertex -> Traits.of(scenario, vertex).equals(Traits.of(scenario, vertices[vertex])));
        if (!keepsNodes || !keepsTraffic(scenario, vertices)) {
            return Optional.empty();
        }
        int[] links = new int[graph.links().size()];
        var taken = new BitSet();
        for (Edge link : graph.links()) {
            Optional<Edge> image = graph.outgoing(vertices[link.from()]).stream()
                    .filter(other -> other.to() == vertices[link.to()]
                            && !taken.get(other.index())
                            && Traits.of(graph, other).equals(Traits.of(graph, link)))
                    .findFirst();
            if (image.isEmpty()) {
                return Optional.empty();
            }
            links[link.index()] = image.get().index();
            taken.set(links[link.index()]);
        }
        return Optional.of(new Automorphism(vertices, links));
    }

    /** The image of a vertex. */
    public int vertex(int vertex) {
        return vertices[vertex];
    }

    /** The image of a link. */
    public int link(int link) {
        return links[link];
    }

    private static boolean keepsTraffic(Scenario scenario, int[] vertices) {
        Graph graph = scenario.graph();
        for (int processor = 0; processor < graph.processors().size(); processor++) {
            double[] shares = scenario.load().traffic().row(processor);
            double[] images = scenario.load().traffic().row(vertices[processor]);
            for (MemoryNode memory : graph.memories()) {
                if (Math.abs(shares[memory.index()] - images[graph.memoryAt(vertices[memory.vertex()])]) > ROUNDING) {
                    return false;
                }
            }
        }
        return true;
    }
}
