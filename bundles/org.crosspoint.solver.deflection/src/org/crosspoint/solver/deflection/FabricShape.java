package org.crosspoint.solver.deflection;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.crosspoint.analysis.solver.Assumptions;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.SwitchNode;

/** Checks that a drawing is a network of 2x2 switches as Wagner describes it (section 2.1). */
final class FabricShape {

    private final Graph graph;

    FabricShape(Graph graph) {
        this.graph = graph;
    }

    Assumptions check(Assumptions assumptions) {
        return assumptions
                .singleAttachments()
                .everySwitch(
                        node -> inputs(node) == 2 && outputs(node) == 2,
                        node -> "has " + inputs(node) + " links from switches and " + outputs(node)
                                + " to switches, but the model assumes two of each")
                .everyLink(
                        link -> link.role() != Edge.Role.NETWORK || link.latency() >= 1,
                        link -> "has a latency of " + Numbers.exact(link.latency())
                                + ", but the model assumes at least a cycle")
                .everyProcessor(
                        node -> hasOneSwitch(node.index()),
                        node -> "is not attached to exactly one switch, as the model assumes")
                .everyMemory(
                        node -> hasOneSwitch(node.vertex()),
                        node -> "is not attached to exactly one switch, as the model assumes")
                .everySwitch(
                        this::hasOneNodeAtMost,
                        node -> "has several processors or memories, but the model assumes at most one of each")
                .check(() -> unreached(graph::outgoing, Edge::to, "cannot be reached from "))
                .check(() -> unreached(graph::incoming, Edge::from, "cannot reach "));
    }

    private int inputs(SwitchNode node) {
        return SwitchFabric.betweenSwitches(graph.incoming(node.vertex())).size();
    }

    private int outputs(SwitchNode node) {
        return SwitchFabric.betweenSwitches(graph.outgoing(node.vertex())).size();
    }

    private boolean hasOneSwitch(int endpoint) {
        return SwitchFabric.switchesOf(graph, endpoint).length == 1;
    }

    private boolean hasOneNodeAtMost(SwitchNode node) {
        return endpointsAt(node.vertex())
                                .filter(endpoint ->
                                        endpoint < graph.processors().size())
                                .count()
                        <= 1
                && endpointsAt(node.vertex())
                                .filter(endpoint -> graph.memoryAt(endpoint) >= 0)
                                .count()
                        <= 1;
    }

    private IntStream endpointsAt(int vertex) {
        return IntStream.concat(
                        graph.outgoing(vertex).stream().mapToInt(Edge::to),
                        graph.incoming(vertex).stream().mapToInt(Edge::from))
                .filter(other -> !graph.isSwitch(other))
                .distinct();
    }

    private Optional<Obstacle> unreached(IntFunction<List<Edge>> links, ToIntFunction<Edge> farEnd, String fault) {
        SwitchNode first = graph.switches().get(0);
        var reached = new BitSet();
        var open = new ArrayDeque<>(List.of(first.vertex()));
        while (!open.isEmpty()) {
            int vertex = open.pop();
            if (graph.isSwitch(vertex) && !reached.get(vertex)) {
                reached.set(vertex);
                links.apply(vertex).forEach(link -> open.push(farEnd.applyAsInt(link)));
            }
        }
        return graph.switches().stream()
                .filter(node -> !reached.get(node.vertex()))
                .findFirst()
                .map(node -> Obstacle.at(
                        node.ref(),
                        fault + first.ref().name() + ", but the model assumes that every switch reaches every other"));
    }
}
