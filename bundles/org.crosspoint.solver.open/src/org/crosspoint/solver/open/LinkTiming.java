package org.crosspoint.solver.open;

import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/**
 * The fixed times of a link and of the switch that it leads to, in cycles.
 *
 * @param transit from a header's entering the link until it can enter the next one
 * @param allocation the part of that which only a header needs, at the front of its buffer
 * @param handover from the grant of one of the link's virtual channels until the header enters the link
 * @param creditLoop from a body flit's entering the link until its buffer slot can be used again
 * @param depth the flits that a virtual channel holds; infinite if unlimited
 * @param pipelined whether that switch has an allocator, which takes one flit a cycle from the link's buffers
 */
record LinkTiming(
        double transit, double allocation, double handover, double creditLoop, double depth, boolean pipelined) {
    static LinkTiming of(Graph graph, Edge link) {
        double routerDelay = delayAt(graph, link.to());
        double creditLoop = 1;
        boolean pipelined = graph.isPipelined(link.to());
        if (graph.isPipelined(graph.isSwitch(link.to()) ? link.to() : link.from())) {
            double traversal = delayAt(graph, link.from()) - allocationAt(graph, link.from());
            creditLoop += traversal
                    + 2 * link.latency()
                    + graph.fabric().creditDelay().orElse(0);
        }
        return new LinkTiming(
                link.latency() + routerDelay,
                allocationAt(graph, link.to()),
                Math.min(1, allocationAt(graph, link.from())),
                creditLoop,
                link.bufferDepth().isUnlimited()
                        ? Double.POSITIVE_INFINITY
                        : link.bufferDepth().size(),
                pipelined);
    }

    /** The pause after each bufferful of a message that nothing blocks. */
    double creditPause() {
        return Math.max(0, creditLoop - depth);
    }

    /** The pause after the bufferful that holds the header. */
    double headerPause() {
        return Math.max(0, creditLoop + allocation - depth);
    }

    /** How long a header can wait before the flits behind it must stop. */
    double slack() {
        return Math.max(0, depth - creditLoop - allocation);
    }

    private static double delayAt(Graph graph, int vertex) {
        return graph.isSwitch(vertex) ? graph.switchAt(vertex).routerDelay() : 0;
    }

    private static double allocationAt(Graph graph, int vertex) {
        return graph.isSwitch(vertex) ? graph.fabric().allocationDelayAt(graph.switchAt(vertex)) : 0;
    }
}
