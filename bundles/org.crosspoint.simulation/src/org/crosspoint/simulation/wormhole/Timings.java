package org.crosspoint.simulation.wormhole;

import org.crosspoint.simulation.network.WholeCycles;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** Turns the delays of the model into the timing of each link's channels. */
record Timings(Graph graph) {
    Channel.Timing of(Edge link) {
        boolean toSwitch = graph.isSwitch(link.to());
        int latency = WholeCycles.of(link.latency());
        int crossing = traversal(link.from()) + latency;
        int depth = link.bufferDepth().size();
        if (graph.isPipelined(toSwitch ? link.to() : link.from())) {
            int creditReturn = 1 + latency + graph.fabric().creditDelay().orElse(0);
            return new Channel.Timing(depth, crossing, creditReturn, allocation(link.to()), toSwitch);
        }
        // Without credits, each cycle of the way holds a flit; the last is a slot of the buffer.
        boolean unlimited = !toSwitch || link.bufferDepth().isUnlimited();
        return new Channel.Timing(unlimited ? Channel.UNLIMITED : depth + crossing - 1, crossing, 0, 0, false);
    }

    private int allocation(int vertex) {
        return graph.isSwitch(vertex) ? WholeCycles.of(graph.fabric().allocationDelayAt(graph.switchAt(vertex))) : 0;
    }

    /** The part of the router delay that every flit has. */
    private int traversal(int vertex) {
        return graph.isSwitch(vertex) ? WholeCycles.of(graph.switchAt(vertex).routerDelay()) - allocation(vertex) : 0;
    }
}
