package org.crosspoint.simulation.network;

import org.crosspoint.model.Attachment;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** How nodes are joined to their switches. */
final class Attachments {
    private Attachments() {}

    /** Whether some endpoint asks for a queue for each channel and none has them. */
    static boolean isInjectionInert(Graph graph) {
        return graph.links().stream()
                        .anyMatch(link -> !graph.isSwitch(link.from())
                                && graph.injectionAt(link.from()) == Attachment.PER_CHANNEL)
                && graph.links().stream()
                        .noneMatch(link -> link.role() == Edge.Role.INJECTION && graph.isPerChannel(link));
    }
}
