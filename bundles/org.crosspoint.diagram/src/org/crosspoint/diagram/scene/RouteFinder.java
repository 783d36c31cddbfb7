package org.crosspoint.diagram.scene;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.diagram.geometry.NodeBoxes;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.routing.Routes;

/** Finds the links that messages take between two nodes. */
public final class RouteFinder {
    private RouteFinder() {}

    /**
     * Every link that a message from one node to the other may take, by the routing that the solvers use. The way to a
     * switch is the way to the node attached to it. Empty if there is no route or the hardware has errors.
     */
    public static List<Link> between(Network network, Node from, Node to) {
        if (NodeBoxes.carrier(from) == NodeBoxes.carrier(to)) {
            return List.of();
        }
        try {
            Graph graph = Graph.of(network);
            int start = vertex(graph, from);
            int end = vertex(graph, to);
            int endpoint = end < 0 || !graph.isSwitch(end) ? end : attached(graph, end);
            if (start < 0 || endpoint < 0) {
                return List.of();
            }
            int origin = graph.isSwitch(start) && attached(graph, start) >= 0 ? attached(graph, start) : start;
            Set<String> ids = new Routes(graph)
                    .linksBetween(origin, endpoint).stream()
                            .filter(edge -> (origin == start || edge.from() != origin)
                                    && (endpoint == end || edge.to() != endpoint))
                            .map(edge -> edge.ref().id())
                            .collect(Collectors.toSet());
            return network.getLinks().stream()
                    .filter(link -> ids.contains(link.getId()))
                    .toList();
        } catch (InputException e) {
            // A drawing in progress has no routes yet, and its problems are marked already.
            return List.of();
        }
    }

    private static int vertex(Graph graph, Node node) {
        String id = ElementRef.of(NodeBoxes.carrier(node)).id();
        return IntStream.range(0, graph.vertexCount())
                .filter(vertex -> graph.refAt(vertex).id().equals(id))
                .findFirst()
                .orElse(-1);
    }

    private static int attached(Graph graph, int switchVertex) {
        return graph.outgoing(switchVertex).stream()
                .mapToInt(Edge::to)
                .filter(vertex ->
                        !graph.isSwitch(vertex) && !graph.outgoing(vertex).isEmpty())
                .findFirst()
                .orElse(-1);
    }
}
