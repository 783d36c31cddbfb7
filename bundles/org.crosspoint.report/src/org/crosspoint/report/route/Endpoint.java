package org.crosspoint.report.route;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** A processor or memory at which a path starts or ends. A hosted memory shares the vertex of its processor. */
public record Endpoint(String name, int vertex) {
    private static final int MOST_NAMED = 8;

    /**
     * The processor or memory of that name. A switch that has just one stands for it.
     *
     * @throws InputException with a hint if there is none
     */
    public static Endpoint named(Graph graph, String name) {
        Map<String, Integer> vertices = new LinkedHashMap<>();
        graph.processors().forEach(node -> vertices.put(node.ref().name(), node.index()));
        graph.memories().forEach(node -> vertices.put(node.ref().name(), node.vertex()));
        graph.switches().forEach(node -> vertices.put(node.ref().name(), node.vertex()));
        Integer vertex = vertices.get(name);
        if (vertex == null) {
            throw new InputException(
                    "There is no processor or memory '" + name + "'." + Hints.suggest(name, vertices.keySet()));
        }
        return graph.isSwitch(vertex) ? onSwitch(graph, vertex) : new Endpoint(name, vertex);
    }

    boolean reachesDirectly(Endpoint other, Graph graph) {
        int memory = graph.memoryAt(vertex);
        return vertex == other.vertex
                && (memory < 0 || vertex >= graph.processors().size() || graph.isDirect(vertex, memory));
    }

    /** Whether the workload has requests or replies that go from here to there. */
    boolean sendsTo(Endpoint other, Scenario scenario) {
        double[] active = scenario.activeProcessors();
        return scenario.requestsTo(other.vertex, active)[vertex] > 0
                || scenario.load().hasReplies() && scenario.repliesTo(other.vertex, active)[vertex] > 0;
    }

    private static Endpoint onSwitch(Graph graph, int vertex) {
        List<Endpoint> attached = Stream.concat(
                        graph.incoming(vertex).stream().map(Edge::from),
                        graph.outgoing(vertex).stream().map(Edge::to))
                .filter(other -> !graph.isSwitch(other))
                .distinct()
                .map(other -> new Endpoint(graph.refAt(other).name(), other))
                .toList();
        if (attached.size() != 1) {
            String names =
                    attached.stream().limit(MOST_NAMED).map(Endpoint::name).collect(Collectors.joining(", "));
            throw new InputException(graph.refAt(vertex).name()
                    + " is a switch, and a route joins processors and memories. "
                    + (attached.isEmpty() ? "It has none in service." : "Name one of its own, such as " + names + "."));
        }
        return attached.get(0);
    }
}
