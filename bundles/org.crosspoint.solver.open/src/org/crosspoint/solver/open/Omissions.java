package org.crosspoint.solver.open;

import java.util.stream.IntStream;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.model.Arbitration;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** The settings that the model accepts but in which its equations see no difference. */
final class Omissions {
    private static final String NEVER_BLOCK =
            "With unlimited buffers and no routerDelay, messages queue at the links and never block.";

    private Omissions() {}

    static void list(Scenario scenario, ResultBuilder result) {
        Graph graph = scenario.graph();
        boolean queues = graph.queuesAtOutputs();
        boolean oldestAtMemory =
                graph.memories().stream().anyMatch(node -> node.service().arbitration() == Arbitration.OLDEST);
        boolean oldestAtLink = IntStream.range(0, graph.vertexCount())
                .anyMatch(vertex -> graph.arbitrationAt(vertex) == Arbitration.OLDEST);
        boolean ranks = IntStream.range(0, graph.vertexCount())
                .anyMatch(vertex -> Rank.tellsClassesApart(graph.arbitrationAt(vertex)));
        result.notModelledIf(
                        oldestAtMemory || queues && oldestAtLink,
                        "arbitration",
                        "The model serves a queue in the order of arrival, which has the same mean wait as oldest first.")
                .notModelledIf(queues && hasChannels(graph, true), "virtualChannels", NEVER_BLOCK)
                .notModelledIf(queues && hasChannels(graph, false), "nodeChannels", NEVER_BLOCK)
                .notModelledIf(
                        queues
                                && !ranks
                                && scenario.load().transactions().stream()
                                        .anyMatch(type -> type.hasReply() && type.replyClass() != type.requestClass()),
                        "replyClass",
                        NEVER_BLOCK)
                .notModelledIf(
                        graph.switches().stream()
                                .anyMatch(node -> graph.routerAt(node.vertex()).speculative()
                                        && graph.fabric().allocationDelayAt(node) == 0),
                        "speculative",
                        "With no allocationDelay there is no idle cycle for it to save.");
    }

    private static boolean hasChannels(Graph graph, boolean betweenSwitches) {
        return graph.links().stream()
                .anyMatch(link -> link.virtualChannels() > 1 && link.role() == Edge.Role.NETWORK == betweenSwitches);
    }
}
