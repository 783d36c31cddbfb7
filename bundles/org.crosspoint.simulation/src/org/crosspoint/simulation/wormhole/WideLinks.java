package org.crosspoint.simulation.wormhole;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** A worm holds its channel of a fast link at the pace of the slower links around it, unless buffers take it whole. */
final class WideLinks {
    private WideLinks() {}

    /** Names a link that was made faster than its virtual channels and buffers let it be. */
    static Optional<String> warning(Scenario scenario) {
        Graph graph = scenario.graph();
        int longest = scenario.load().transactions().stream()
                .mapToInt(type -> Math.max(type.requestFlits(), type.replyFlits()))
                .max()
                .orElse(1);
        List<Edge> heldBack = graph.links().stream()
                .filter(link -> link.bandwidth() > 1
                        && link.bufferDepth().size() < longest
                        && link.virtualChannels() * paceAround(graph, link) < link.bandwidth())
                .toList();
        return heldBack.stream()
                .findFirst()
                .map(link -> link.ref().name()
                        + (heldBack.size() > 1 ? ", like " + (heldBack.size() - 1) + " more," : "")
                        + " could carry " + Numbers.brief(link.bandwidth())
                        + " flits a cycle, but a long message holds one of its virtual channels at the pace of the slower links"
                        + " beside it. To use all of it, set virtualChannels to "
                        + (int) Math.ceil(link.bandwidth() / paceAround(graph, link))
                        + " or more, or bufferDepth to " + 2 * longest + ", or widen those links too.");
    }

    private static double paceAround(Graph graph, Edge link) {
        return Math.min(
                fastest(graph, link.from(), graph.incoming(link.from()).stream().filter(in -> in.from() != link.to())),
                fastest(graph, link.to(), graph.outgoing(link.to()).stream().filter(out -> out.to() != link.from())));
    }

    private static double fastest(Graph graph, int vertex, Stream<Edge> links) {
        return links.filter(link -> graph.isSwitch(vertex))
                .mapToDouble(Edge::bandwidth)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
