package org.crosspoint.simulation.wormhole;

import java.util.stream.DoubleStream;
import org.crosspoint.simulation.network.WholeCycles;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.LinkSpeed;
import org.crosspoint.topology.graph.SwitchNode;

/** The delays of links and switches with clocks of their own, in the network's cycles. Each takes whole cycles of its own. */
record Delays(Graph graph) {
    /** One step of a router's pipeline. */
    double stage(int vertex) {
        return graph.isSwitch(vertex) ? 1 / (graph.switchAt(vertex).clock() * speedup(vertex)) : 1;
    }

    double allocation(int vertex) {
        if (!graph.isSwitch(vertex)) {
            return 0;
        }
        SwitchNode node = graph.switchAt(vertex);
        return WholeCycles.of(graph.fabric().allocationDelayAt(node), node.clock()) * stage(vertex);
    }

    /** From when a flit leaves a buffer until all of it is in the next, if it need not wait for the link. */
    double crossing(Edge link) {
        LinkSpeed speed = link.speed();
        return traversal(link.from()) + flight(speed) + speed.serialisation() + speed.crossings();
    }

    /** @param creditDelay in cycles of the side that receives the credit */
    double creditReturn(Edge link, int creditDelay) {
        return cycleAt(link.to(), link)
                + flight(link.speed())
                + link.speed().crossingsBack()
                + creditDelay * cycleAt(link.from(), link);
    }

    double speedup(int vertex) {
        return graph.isSwitch(vertex) ? graph.routerAt(vertex).speedup() : 1;
    }

    /** Every delay that must fall on a tick. */
    DoubleStream all() {
        int creditDelay = graph.fabric().creditDelay().orElse(0);
        return graph.links().stream()
                .flatMapToDouble(link -> graph.isPipelined(link.to()) || graph.isPipelined(link.from())
                        ? DoubleStream.of(
                                crossing(link),
                                creditReturn(link, creditDelay),
                                allocation(link.to()),
                                stage(link.to()))
                        : DoubleStream.of(crossing(link)))
                .distinct();
    }

    /** A crossbar with a speed-up hands its flits to the links on whole cycles of the switch. */
    private double traversal(int vertex) {
        if (!graph.isSwitch(vertex)) {
            return 0;
        }
        SwitchNode node = graph.switchAt(vertex);
        int stages = WholeCycles.of(node.routerDelay(), node.clock());
        return WholeCycles.of(stages, 1 / speedup(vertex)) / node.clock() - allocation(vertex);
    }

    private static double flight(LinkSpeed speed) {
        return WholeCycles.of(speed.ownLatency()) / speed.clock();
    }

    private double cycleAt(int vertex, Edge link) {
        return 1
                / (graph.isSwitch(vertex)
                        ? graph.switchAt(vertex).clock()
                        : link.speed().clock());
    }
}
