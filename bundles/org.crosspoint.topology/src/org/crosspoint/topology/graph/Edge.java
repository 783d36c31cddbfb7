package org.crosspoint.topology.graph;

import org.crosspoint.model.value.Capacity;

/**
 * A directed link between two vertices.
 *
 * @param port the port that it leaves
 * @param latency in cycles of the network's clock. Wormhole: from when a flit sets out until all of it is at the far end,
 *     clock crossings included. Store-and-forward: the time for which a flit occupies it; the crossings come on top.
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
        int virtualChannels,
        LinkSpeed speed) {
    /** One with the network's width and clock. */
    public Edge(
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
        this(index, ref, port, from, to, role, latency, scv, bufferDepth, virtualChannels, LinkSpeed.ordinary(latency));
    }

    /** Its width times its clock, in flits for each cycle of the network's clock. */
    public double bandwidth() {
        return speed.bandwidth();
    }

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
