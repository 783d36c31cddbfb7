package org.crosspoint.simulation.network;

import org.crosspoint.model.Attachment;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** Which drawn links stand for several parallel ones, one for each channel of their switch. */
public final class Attachments {
    private Attachments() {}

    public static boolean isParallel(Graph graph, Edge link) {
        Switching switching = graph.fabric().switching();
        return switch (link.role()) {
            case INJECTION ->
                switching != Switching.DEFLECTION
                        && link.latency() > 0
                        && graph.injectionAt(link.from()) == Attachment.PER_CHANNEL
                        && !graph.outgoing(link.to()).isEmpty();
            case NETWORK -> false;
            case EJECTION ->
                switching == Switching.WORMHOLE
                        && graph.fabric().ejection() == Attachment.PER_CHANNEL
                        && graph.isSwitch(link.from())
                        && !graph.incoming(link.from()).isEmpty();
        };
    }

    /** Whether some endpoint asks for a queue for each channel and none has them. */
    static boolean isInjectionInert(Graph graph) {
        return graph.links().stream()
                        .anyMatch(link -> !graph.isSwitch(link.from())
                                && graph.injectionAt(link.from()) == Attachment.PER_CHANNEL)
                && graph.links().stream()
                        .noneMatch(link -> link.role() == Edge.Role.INJECTION && isParallel(graph, link));
    }
}
