package org.crosspoint.solver.deflection;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import org.crosspoint.analysis.numerics.ClosedFigures;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;

/** Turns a solved model into figures and warnings. */
final class DeflectionReport {
    /** A memory with this many times the mean of the arrivals is a hot spot. */
    private static final double HOT = 2;

    private final Scenario scenario;
    private final DeflectionModel model;
    private final SwitchFabric fabric;
    private final Graph graph;
    private final ResultBuilder result;

    DeflectionReport(Scenario scenario, DeflectionModel model, ResultBuilder result) {
        this.scenario = scenario;
        this.model = model;
        this.result = result;
        fabric = model.fabric;
        graph = scenario.graph();
    }

    Result build() {
        reportProcessors();
        graph.memories().forEach(this::reportMemory);
        reportSwitches();
        reportAttachments();
        warnOfMemories();
        return result.build(Status.SOLVED);
    }

    private void reportProcessors() {
        var solved = new HashMap<Integer, Customers>();
        model.classes.forEach(customers -> solved.put(customers.processor, customers));
        var figures = new ClosedFigures(scenario.load(), result);
        for (int processor = 0; processor < graph.processors().size(); processor++) {
            Customers like = solved.get(model.reduction.vertices().first(processor));
            if (like != null) {
                figures.add(processor, like.roundTrip(), like.networkTime(), like.memoryTime, like.hops);
            }
        }
        figures.summarise();
    }

    private void reportMemory(MemoryNode memory) {
        int node = fabric.switchOf(memory.vertex());
        double waiting = model.memories.waiting.get(node);
        putQueue(result.memory(memory.index()), arrivals(memory), waiting, load(memory))
                .put(Metrics.UTILIZATION, Math.min(1, load(memory)));
    }

    private void reportSwitches() {
        var deflected = new Tally(model.reduction.switches());
        var delivered = new Tally(model.reduction.switches());
        for (Customers customers : model.classes) {
            for (int node = 0; node < fabric.size; node++) {
                deflected.add(customers, node, customers.throughput * customers.visits.deflected[node]);
                double ending = node == customers.home
                        ? customers.injections[node] * customers.replyShare
                        : customers.requests[node];
                delivered.add(customers, node, customers.throughput * ending);
            }
        }
        double allLeaving = 0;
        double allDeflected = 0;
        for (int node = 0; node < fabric.size; node++) {
            double leaving = reportPort(2 * node) + reportPort(2 * node + 1);
            result.switchNode(node)
                    .put(Metrics.THROUGHPUT, leaving + delivered.get(node))
                    .put(Metrics.DEFLECTION_PROBABILITY, leaving > 0 ? deflected.get(node) / leaving : 0);
            allLeaving += leaving;
            allDeflected += deflected.get(node);
        }
        result.summary().put(Metrics.DEFLECTION_PROBABILITY, allLeaving > 0 ? allDeflected / allLeaving : 0);
    }

    private double reportPort(int port) {
        double load = model.portLoad.get(port);
        putQueue(result.link(fabric.link(port).index()), load, 0, load).put(Metrics.UTILIZATION, Math.min(1, load));
        return load;
    }

    /** The injection queue is shown on the link into the switch. Such links carry any number of packets at once. */
    private void reportAttachments() {
        InjectionQueues queues = model.injection;
        double replyShare = model.classes.get(0).replyShare;
        var remoteRequests = new Tally(model.reduction.switches());
        for (Customers customers : model.classes) {
            for (int node = 0; node < fabric.size; node++) {
                remoteRequests.add(
                        customers, node, node == customers.home ? 0 : customers.throughput * customers.requests[node]);
            }
        }
        for (int endpoint = 0; endpoint < graph.endpointCount(); endpoint++) {
            int node = fabric.switchOf(endpoint);
            double processor = endpoint < graph.processors().size() ? 1 : 0;
            double memory = graph.memoryAt(endpoint) >= 0 ? 1 : 0;
            for (Edge link : graph.outgoing(endpoint)) {
                putQueue(
                        result.link(link.index()),
                        processor * queues.requests.get(node) + memory * queues.replies.get(node),
                        processor * queues.waitingRequests.get(node) + memory * queues.waitingReplies.get(node),
                        0);
            }
            for (Edge link : graph.incoming(endpoint)) {
                result.link(link.index())
                        .put(
                                Metrics.THROUGHPUT,
                                processor * replyShare * queues.requests.get(node) + memory * remoteRequests.get(node));
            }
        }
    }

    private void warnOfMemories() {
        double mean =
                graph.memories().stream().mapToDouble(this::arrivals).average().orElseThrow();
        MemoryNode hottest = Collections.max(graph.memories(), Comparator.comparingDouble(this::arrivals));
        if (arrivals(hottest) > HOT * mean) {
            result.warn(
                    "Memory " + hottest.ref().name()
                            + " is a hot spot, and the figures of its own node are poor: the wait to inject can be"
                            + " far too low, and the time at the memory too high by half. Check them with 'crosspoint compare'.");
        }
        MemoryNode busiest = Collections.max(graph.memories(), Comparator.comparingDouble(this::load));
        if (load(busiest) > 1) {
            result.warn(String.format(
                    Locale.ROOT,
                    "The approximation puts %s at %.1f%% of its capacity, so the throughput is too high. Check it with 'crosspoint compare'.",
                    busiest.ref(),
                    100 * load(busiest)));
        }
    }

    private double arrivals(MemoryNode memory) {
        return model.memories.arrivals.get(fabric.switchOf(memory.vertex()));
    }

    private double load(MemoryNode memory) {
        return arrivals(memory) * model.memories.service[fabric.switchOf(memory.vertex())];
    }

    private static Figures.Builder putQueue(Figures.Builder figures, double throughput, double waiting, double held) {
        return figures.put(Metrics.THROUGHPUT, throughput)
                .put(Metrics.WAITING_TIME, throughput > 0 ? waiting / throughput : 0)
                .put(Metrics.QUEUE_LENGTH, waiting + held);
    }
}
