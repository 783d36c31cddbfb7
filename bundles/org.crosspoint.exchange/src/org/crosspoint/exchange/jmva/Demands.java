package org.crosspoint.exchange.jmva;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.graph.MemoryService;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.RouteFlows;

/** What one transaction of a class of processors asks of each link and memory. */
final class Demands {
    /** By link: the messages that cross it, and the cycles for which they keep it busy. */
    final double[] linkVisits;

    final double[] linkWork;
    final double[] memoryVisits;

    /** By memory: the cycles for which it is occupied as a whole. */
    final double[] memoryWork;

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
        memoryWork = new double[memoryVisits.length];
        Load load = scenario.load();
        for (MemoryNode memory : graph.memories()) {
            double[] column = load.traffic().column(memory.index());
            memoryVisits[memory.index()] = IntStream.range(0, shares.length)
                    .mapToDouble(p -> shares[p] * column[p])
                    .sum();
            double visits = memoryVisits[memory.index()];
            MemoryService service = memory.service();
            double held = load.mean(type -> memory.bankTime(type.memoryTime(), type.dataFlits()));
            double occupied =
                    Math.max(held / service.banks(), load.mean(TransactionType::dataFlits) * service.timePerFlit());
            memoryWork[memory.index()] = visits * occupied;
            transit += visits * (held - occupied + service.accessLatency());
        }
        add(endpoint -> scenario.requestsTo(endpoint, shares), 1, load.mean(TransactionType::requestFlits));
        if (load.hasReplies()) {
            double replying = load.mean(type -> type.hasReply() ? 1 : 0);
            add(endpoint -> scenario.repliesTo(endpoint, shares), replying, load.mean(TransactionType::replyFlits));
        }
    }

    private void add(IntFunction<double[]> sentTo, double messages, double flits) {
        RouteFlows flows = RouteFlows.onLanes(scenario.routes());
        for (int endpoint = 0; endpoint < graph.endpointCount(); endpoint++) {
            double[] sent = sentTo.apply(endpoint);
            double total = Arrays.stream(sent).sum();
            if (total > 0) {
                transit += total * messages * graph.fabric().sourceDelay();
                flows.add(scenario.routes().towards(endpoint), sent);
            }
        }
        boolean pipelined = graph.fabric().switching() == Switching.WORMHOLE;
        double[] ofLinks = flows.ofLinks();
        for (Edge link : graph.links()) {
            double flow = ofLinks[link.index()];
            linkVisits[link.index()] += flow * messages;
            linkWork[link.index()] += flow
                    * flits
                    * (graph.fabric().switching() == Switching.DEFLECTION ? link.latency() : graph.flitTime(link));
            double router = graph.isSwitch(link.to())
                    ? graph.switchAt(link.to()).routerDelay()
                            / graph.routerAt(link.to()).speedup()
                    : 0;
            transit += flow
                    * messages
                    * (router
                            + (pipelined
                                    ? link.latency() - graph.flitTime(link)
                                    : link.speed().crossings()));
        }
    }
}
