package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.Attachment;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.TransactionType;

/**
 * A memory as an M/G/1 queue.
 *
 * @param flow its requests per cycle for each unit of {@code rate}
 * @param spacing the time that each request takes to come in, during which no other can
 * @param burstiness the squared coefficient of variation of the time between requests, less 1
 * @param coincidence the chance that two requests are from different processors
 */
record MemoryQueue(MemoryNode node, double flow, Delay service, Delay spacing, double burstiness, double coincidence) {
    static List<MemoryQueue> of(Scenario scenario, double[] shape, List<Double> arrivalScv) {
        Load load = scenario.load();
        var memoryTime = new Delay(
                load.mean(TransactionType::memoryTime), load.mean(type -> type.memoryTime() * type.memoryTime()));
        var queues = new ArrayList<MemoryQueue>();
        for (MemoryNode node : scenario.graph().memories()) {
            double[] column = load.traffic().column(node.index());
            double flow = 0;
            double bursts = 0;
            double squares = 0;
            for (int processor = 0; processor < column.length; processor++) {
                double sent = shape[processor] * column[processor];
                flow += sent;
                squares += sent * sent;
                bursts += sent * column[processor] * (arrivalScv.get(processor) - 1);
            }
            double slowdown = node.slowdown();
            var service = new Delay(slowdown * memoryTime.mean(), slowdown * slowdown * memoryTime.square());
            queues.add(
                    flow > 0
                            ? new MemoryQueue(
                                    node,
                                    flow,
                                    service,
                                    spacing(scenario, node),
                                    bursts / flow,
                                    1 - squares / flow / flow)
                            : new MemoryQueue(node, 0, service, Delay.NONE, 0, 0));
        }
        return List.copyOf(queues);
    }

    /** The share of time that it serves, for each unit of {@code rate}. */
    double demand() {
        return flow * service.mean();
    }

    /** Requests that came in by one link have already waited for each other there, and do not wait twice. */
    double waitAt(double rate) {
        return Math.max(0, waitFor(service, rate) - waitFor(spacing, rate));
    }

    private double waitFor(Delay work, double rate) {
        double arrivals = rate * flow;
        double sameCycle = arrivals * work.mean() * coincidence / (2 * (1 - arrivals * work.mean()));
        return SourceQueue.wait(arrivals, work, burstiness) + sameCycle;
    }

    private static Delay spacing(Scenario scenario, MemoryNode node) {
        boolean oneLink = scenario.graph().incoming(node.vertex()).size() == 1
                && scenario.fabric().ejection() == Attachment.SINGLE;
        if (!oneLink) {
            return Delay.NONE;
        }
        Load load = scenario.load();
        int host = node.vertex();
        boolean direct =
                host < scenario.graph().processors().size() && scenario.graph().isDirect(host, node.index());
        if (direct && load.traffic().probability(host, node.index()) == 1) {
            return Delay.NONE;
        }
        // A service overlaps the coming of the next request, whose length is independent of it.
        double mean = 0;
        double square = 0;
        for (TransactionType served : load.transactions()) {
            for (TransactionType next : load.transactions()) {
                double overlap = Math.min(node.slowdown() * served.memoryTime(), next.requestFlits());
                mean += served.probability() * next.probability() * overlap;
                square += served.probability() * next.probability() * overlap * overlap;
            }
        }
        return new Delay(mean, square);
    }
}
