package org.crosspoint.tests;

import org.crosspoint.model.Switching;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.paths.Paths;

/** The time of a transaction that meets no other, worked out from the metamodel's definitions alone. */
final class UnloadedTime {
    private final Scenario scenario;
    private final Graph graph;

    UnloadedTime(Scenario scenario) {
        this.scenario = scenario;
        graph = scenario.graph();
    }

    /** The mean over the transactions of one processor, memory service included. */
    double of(int processor) {
        double sum = 0;
        for (MemoryNode memory : graph.memories()) {
            double share = scenario.load().traffic().probability(processor, memory.index());
            if (share > 0) {
                sum += share * scenario.load().mean(type -> of(processor, memory, type));
            }
        }
        return sum;
    }

    private double of(int processor, MemoryNode memory, TransactionType type) {
        double service = memory.slowdown() * type.memoryTime();
        if (graph.isDirect(processor, memory.index())) {
            return service;
        }
        return message(processor, memory.vertex(), type.requestFlits())
                + service
                + (type.hasReply() ? message(memory.vertex(), processor, type.replyFlits()) : 0);
    }

    private double message(int from, int to, int flits) {
        boolean whole = graph.fabric().switching() == Switching.STORE_AND_FORWARD;
        double[] crossings = Paths.linkShares(scenario.routes(), from, to);
        double time = graph.fabric().sourceDelay() + (whole ? 0 : flits - 1);
        for (Edge link : graph.links()) {
            double router =
                    graph.isSwitch(link.to()) ? graph.switchAt(link.to()).routerDelay() : 0;
            time += crossings[link.index()] * (link.latency() * (whole ? flits : 1) + router);
        }
        return time;
    }
}
