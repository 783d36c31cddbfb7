package org.crosspoint.topology.graph;

import org.crosspoint.model.value.Capacity;

/**
 * A directed link between two vertices.
 *
 * @param port the port that it leaves
 */
public record Edge(
        int index,
        ElementRef ref,
        ElementRef port,
        int from,
        int to,
        Role role,
        double latency,
        double scv,
        Capacity bufferDepth,
        int virtualChannels) {
    /** Where a link lies. */
    public enum Role {
        /** From a processor or memory to a switch. */
        INJECTION,
        /** Between switches. */
        NETWORK,
        /** To a processor or memory. */
        EJECTION
    }
}
