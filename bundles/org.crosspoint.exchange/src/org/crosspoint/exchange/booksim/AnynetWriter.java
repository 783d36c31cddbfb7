package org.crosspoint.exchange.booksim;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.SwitchNode;

/** Writes any network of two-way links as an anynet file. Each endpoint is a node, in the graph's order. */
final class AnynetWriter {
    private AnynetWriter() {}

    static String write(Graph graph) {
        requireExpressible(graph);
        var text = new StringBuilder();
        for (SwitchNode router : graph.switches()) {
            text.append("router ").append(router.index());
            for (Edge link : graph.outgoing(router.vertex())) {
                if (link.role() == Edge.Role.NETWORK) {
                    text.append(" router ").append(graph.switchAt(link.to()).index());
                    text.append(' ').append(Math.max(1, Math.round(link.latency())));
                } else {
                    // BookSim misreads a latency on the link of a node.
                    text.append(" node ").append(link.to());
                }
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static void requireExpressible(Graph graph) {
        var pairs = new HashSet<List<Integer>>();
        for (Edge link : graph.links()) {
            require(pairs.add(List.of(link.from(), link.to())), link.ref(), "runs beside another link");
            require(link.from() != link.to(), link.ref(), "ends where it starts");
            require(graph.isSwitch(link.from()) || graph.isSwitch(link.to()), link.ref(), "passes no switch");
        }
        for (Edge link : graph.links()) {
            require(pairs.contains(List.of(link.to(), link.from())), link.ref(), "has no link back");
        }
        for (int vertex = 0; vertex < graph.endpointCount(); vertex++) {
            require(graph.outgoing(vertex).size() == 1, graph.refAt(vertex), "is not joined to exactly one switch");
        }
        var reached = new HashSet<>(Set.of(0));
        var frontier = new ArrayDeque<>(reached);
        while (!frontier.isEmpty()) {
            graph.outgoing(frontier.remove()).stream()
                    .map(Edge::to)
                    .filter(reached::add)
                    .forEach(frontier::add);
        }
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            require(
                    reached.contains(vertex),
                    graph.refAt(vertex),
                    "is cut off from " + graph.refAt(0).name());
        }
    }

    private static void require(boolean holds, ElementRef element, String fault) {
        if (!holds) {
            throw new InputException("Cannot export to BookSim: " + element + " " + fault
                    + ", which an anynet file cannot describe. Change that, or export to DOT or GraphML.");
        }
    }
}
