package org.crosspoint.analysis.diagnosis;

import org.crosspoint.model.Switching;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.Router;
import org.crosspoint.topology.graph.SwitchNode;

/**
 * How fast one virtual channel of a link can go when nothing is in its way. Times are in the network's cycles.
 *
 * @param creditLoop from sending a flit until its slot can be used again; 0 on a link without credits
 * @param turnaround the time that a channel loses between two messages
 */
record FlowControl(double flitTime, int depth, double creditLoop, double turnaround) {
    private static final double ROUNDING = 1e-9;

    static FlowControl of(Graph graph, Edge link) {
        int depth = link.bufferDepth().size();
        int router = graph.isSwitch(link.to()) ? link.to() : link.from();
        if (!graph.isPipelined(router)) {
            return new FlowControl(graph.flitTime(link), depth, 0, 0);
        }
        double forward = link.latency() + traversal(graph, link.from());
        double back = cycle(graph, link, link.to())
                + link.speed().ownLatency() / link.speed().clock()
                + link.speed().crossingsBack()
                + graph.fabric().creditDelay().orElse(0) * cycle(graph, link, link.from());
        Router kind = graph.routerAt(router);
        double allocation = graph.fabric().allocationDelayAt(graph.switchAt(router)) / kind.speedup();
        double turnaround = graph.isSwitch(link.to()) ? allocation : Math.min(1, allocation);
        return new FlowControl(
                graph.flitTime(link),
                depth,
                forward + back,
                turnaround + (kind.waitForTailCredit() ? forward + back : 0));
    }

    /** Whether messages hold virtual channels, and so can hold each other up. */
    static boolean blocks(Graph graph) {
        return graph.fabric().switching() == Switching.WORMHOLE && !graph.queuesAtOutputs();
    }

    /** The depth that keeps the link busy if it is made so many times as fast. */
    int depthFor(double speedup) {
        return creditLoop == 0 ? 1 : (int) Math.ceil(creditLoop * speedup / flitTime - ROUNDING);
    }

    /** The time that a message stands still after each bufferful, waiting for credits. */
    double pause() {
        return Math.max(0, creditLoop - depth * flitTime);
    }

    /** The time for each flit of a long message. */
    double pace() {
        return flitTime + pause() / depth;
    }

    private static double traversal(Graph graph, int vertex) {
        if (!graph.isSwitch(vertex)) {
            return 0;
        }
        SwitchNode node = graph.switchAt(vertex);
        return (node.routerDelay() - graph.fabric().allocationDelayAt(node))
                / graph.routerAt(vertex).speedup();
    }

    private static double cycle(Graph graph, Edge link, int end) {
        return 1
                / (graph.isSwitch(end)
                        ? graph.switchAt(end).clock()
                        : link.speed().clock());
    }
}
