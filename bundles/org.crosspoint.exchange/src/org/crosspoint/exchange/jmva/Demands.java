package org.crosspoint.exchange.jmva;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.RouteTree;

/** What one transaction of a class of processors asks of each link and memory. */
final class Demands {
    /** By link: the messages that cross it, and the cycles for which they keep it busy. */
    final double[] linkVisits;

    final double[] linkWork;
    final double[] memoryVisits;

    /** The cycles in pipelines and wires, where messages do not queue. */
    double transit;

    private final Scenario scenario;
    private final Graph graph;

    /** @param shares each processor's share of the class's transactions */
    Demands(Scenario scenario, double[] shares) {
        this.scenario = scenario;
        graph = scenario.graph();
        linkVisits = new double[graph.links().size()];
        linkWork = new double[graph.links().size()];
        memoryVisits = new double[graph.memories().size()];
        Load load = scenario.load();
        for (MemoryNode memory : graph.memories()) {
            double[] column = load.traffic().column(memory.index());
            memoryVisits[memory.index()] = IntStream.range(0, shares.length)
                    .mapToDouble(p -> shares[p] * column[p])
                    .sum();
        }
        for (int endpoint = 0; endpoint < graph.endpointCount(); endpoint++) {
            add(endpoint, scenario.requestsTo(endpoint, shares), 1, load.mean(TransactionType::requestFlits));
            if (load.hasReplies()) {
                double replying = load.mean(type -> type.hasReply() ? 1 : 0);
                add(endpoint, scenario.repliesTo(endpoint, shares), replying, load.mean(TransactionType::replyFlits));
            }
        }
    }

    private void add(int endpoint, double[] sent, double messages, double flits) {
        double total = Arrays.stream(sent).sum();
        if (total == 0) {
            return;
        }
        transit += total * messages * graph.fabric().sourceDelay();
        boolean pipelined = graph.fabric().switching() == Switching.WORMHOLE;
        RouteTree tree = scenario.routes().towards(endpoint);
        double[] flows = tree.stateFlows(sent);
        for (int state = RouteTree.ARRIVED + 1; state < tree.stateCount(); state++) {
            double flow = flows[state] * tree.share(state);
            for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                Edge link = graph.links().get(scenario.routes().lanes().link(tree.lane(hop)));
                linkVisits[link.index()] += flow * messages;
                linkWork[link.index()] += flow * flits * (pipelined ? 1 : link.latency());
                double router =
                        graph.isSwitch(link.to()) ? graph.switchAt(link.to()).routerDelay() : 0;
                transit += flow * messages * (router + (pipelined ? link.latency() - 1 : 0));
            }
        }
    }
}
