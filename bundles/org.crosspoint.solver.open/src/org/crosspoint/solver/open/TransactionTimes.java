package org.crosspoint.solver.open;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.FlowResult;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.TransactionType;

/** The times of whole transactions: for each flow, and their means for each processor and memory and for all. */
final class TransactionTimes {
    private final Scenario scenario;
    private final Graph graph;
    private final Journeys journeys;
    private final double[] shape;
    private final double rate;
    private final double[] atMemory;
    private final boolean replies;

    /** Times summed over transactions, in proportion to their rates. */
    private static final class Sum {
        double flow;
        double network;
        double memory;

        void add(double weight, double inNetwork, double inMemory) {
            flow += weight;
            network += weight * inNetwork;
            memory += weight * inMemory;
        }
    }

    TransactionTimes(Scenario scenario, Journeys journeys, List<MemoryQueue> memories, double[] shape, double rate) {
        this.scenario = scenario;
        this.journeys = journeys;
        this.shape = shape;
        this.rate = rate;
        graph = scenario.graph();
        replies = scenario.load().hasReplies();
        atMemory = memories.stream()
                .mapToDouble(queue -> queue.waitAt(rate) + queue.service().mean())
                .toArray();
    }

    void report(ResultBuilder result, Run run) {
        Sum[] byProcessor = Stream.generate(Sum::new).limit(shape.length).toArray(Sum[]::new);
        for (int endpoint = 0; endpoint < graph.endpointCount(); endpoint++) {
            run.advance(0.6 + 0.4 * endpoint / graph.endpointCount());
            Journeys.Towards towards = journeys.towards(endpoint);
            if (graph.memoryAt(endpoint) >= 0) {
                addRequests(graph.memoryAt(endpoint), towards, byProcessor, result);
            }
            if (replies && endpoint < shape.length && shape[endpoint] > 0) {
                double[] times = towards.times(TransactionType::replyFlits);
                double[] sent = scenario.repliesTo(endpoint, shape);
                for (int source = 0; source < sent.length; source++) {
                    byProcessor[endpoint].network += sent[source] * times[source];
                }
            }
        }
        var all = new Sum();
        for (int processor = 0; processor < shape.length; processor++) {
            Sum sum = byProcessor[processor];
            if (sum.flow > 0) {
                put(result.processor(processor), sum);
                all.add(sum.flow, sum.network / sum.flow, sum.memory / sum.flow);
            }
        }
        put(result.summary(), all);
        result.flows(this::flows);
    }

    private void addRequests(int memory, Journeys.Towards towards, Sum[] byProcessor, ResultBuilder result) {
        double[] times = towards.times(TransactionType::requestFlits);
        double[] column = scenario.load().traffic().column(memory);
        var received = new Sum();
        for (int processor = 0; processor < column.length; processor++) {
            double weight = shape[processor] * column[processor];
            double inNetwork = graph.isDirect(processor, memory) ? 0 : times[processor];
            byProcessor[processor].add(weight, inNetwork, atMemory[memory]);
            received.add(weight, inNetwork, atMemory[memory]);
        }
        if (!replies && received.flow > 0) {
            result.memory(memory).put(Metrics.LATENCY, (received.network + received.memory) / received.flow);
        }
    }

    private Figures.Builder put(Figures.Builder figures, Sum sum) {
        double total = (sum.network + sum.memory) / sum.flow;
        if (replies) {
            figures.put(Metrics.RESPONSE_TIME, total).put(Metrics.NETWORK_TIME, sum.network / sum.flow);
        } else {
            figures.put(Metrics.LATENCY, total);
        }
        return figures.put(Metrics.THROUGHPUT, rate * sum.flow);
    }

    /** Requests are summed by memory but listed by processor, so their times are kept while the stream is read. */
    private Stream<FlowResult> flows() {
        double[][] requestTimes = graph.memories().stream()
                .map(memory -> journeys.towards(memory.vertex()).times(TransactionType::requestFlits))
                .toArray(double[][]::new);
        return IntStream.range(0, shape.length)
                .filter(processor -> shape[processor] > 0)
                .boxed()
                .flatMap(processor -> flowsOf(processor, requestTimes));
    }

    private Stream<FlowResult> flowsOf(int processor, double[][] requestTimes) {
        double[] row = scenario.load().traffic().row(processor);
        double[] replyTimes = replies
                ? journeys.towards(processor).times(TransactionType::replyFlits)
                : new double[graph.endpointCount()];
        return graph.memories().stream()
                .filter(memory -> row[memory.index()] > 0)
                .map((MemoryNode memory) -> {
                    int index = memory.index();
                    double inNetwork = requestTimes[index][processor] + replyTimes[memory.vertex()];
                    var sum = new Sum();
                    sum.add(
                            shape[processor] * row[index],
                            graph.isDirect(processor, index) ? 0 : inNetwork,
                            atMemory[index]);
                    Figures figures = put(new Figures.Builder(), sum).build();
                    return new FlowResult(graph.processors().get(processor).ref(), memory.ref(), figures);
                });
    }
}
