package org.crosspoint.design.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosspoint.model.ProcessorService;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Destinations;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.StreamLoad;
import org.crosspoint.topology.load.Timing;
import org.crosspoint.topology.load.TransactionType;

/**
 * The flits of data that each endpoint sends to each in a cycle, requests and replies alike. A closed source is taken
 * to send as it would into an idle network in which every node is at the mean distance, so that the weights are the
 * same for every placement.
 */
final class Flows {
    private final Graph graph;
    private final DoubleSupplier meanTrip;
    private final double[][] weights;
    private final BitSet busy = new BitSet();
    private boolean estimated;

    /**
     * @param meanTrip the cycles that a header takes between two places, on average
     * @param emphasis the factor on the weights of a stream
     */
    Flows(Graph graph, Load load, DoubleSupplier meanTrip, ToDoubleFunction<StreamLoad> emphasis) {
        this.graph = graph;
        this.meanTrip = meanTrip;
        weights = new double[graph.endpointCount()][graph.endpointCount()];
        load.streams().forEach(stream -> addStream(stream, emphasis.applyAsDouble(stream)));
        if (load.streams().isEmpty()) {
            int[] active = IntStream.range(0, graph.processors().size())
                    .filter(load::isActive)
                    .toArray();
            for (int processor : active) {
                double[] shares = load.traffic().row(processor);
                add(processor, shares, load.transactions(), plainRate(load, processor, shares, active.length));
            }
        }
    }

    /** By source and destination. */
    double[][] weights() {
        return weights;
    }

    /** Whether a rate had to be estimated. */
    boolean isEstimated() {
        return estimated;
    }

    boolean isIdle(int endpoint) {
        return !busy.get(endpoint);
    }

    double total() {
        return Arrays.stream(weights).flatMapToDouble(Arrays::stream).sum();
    }

    /** The cycles that a transaction takes in an idle network, besides the trips of its headers. */
    static double timeBesideTrips(Graph graph, MemoryNode memory, TransactionType type) {
        int messages = type.hasReply() ? 2 : 1;
        return messages * (graph.fabric().sourceDelay() - 1)
                + type.requestFlits()
                + type.replyFlits()
                + memory.bankTime(type.memoryTime(), type.dataFlits())
                + memory.service().accessLatency();
    }

    private double plainRate(Load load, int processor, double[] shares, int senders) {
        if (load.sources() instanceof Sources.Open open) {
            return open.rates().get(processor);
        }
        if (load.sources() instanceof Sources.Closed closed) {
            var timing = new Timing.Closed(
                    closed.outstanding().get(processor), closed.thinkTime().get(processor), closed.service());
            return closedRate(timing, shares, load.transactions());
        }
        estimated = true;
        return ((Sources.Pool) load.sources()).returnRate() / senders;
    }

    private void addStream(StreamLoad stream, double factor) {
        for (StreamLoad.Sender sender : stream.senders()) {
            double[] shares = new double[graph.memories().size()];
            Destinations to = sender.destinations();
            IntStream.range(0, to.count()).forEach(place -> shares[to.memory(place)] = to.share(place));
            double rate = stream.rate();
            if (stream.timing() instanceof Timing.Closed closed) {
                rate = closedRate(closed, shares, stream.transactions());
            } else if (stream.timing() instanceof Timing.Replay replay && replay.speed() > 0) {
                double packets = replay.summary().sent().get(sender.processor()).values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
                rate = packets / Math.max(1, replay.duration());
            }
            add(sender.processor(), shares, stream.transactions(), factor * rate);
        }
    }

    /** The least of what its population, its processor and a link of one flit a cycle allow. */
    private double closedRate(Timing.Closed timing, double[] shares, List<TransactionType> mix) {
        estimated = true;
        double roundTrip = 0;
        double longest = 0;
        for (TransactionType type : mix) {
            double time = (type.hasReply() ? 2 : 1) * meanTrip.getAsDouble();
            for (MemoryNode memory : graph.memories()) {
                time += shares[memory.index()] * timeBesideTrips(graph, memory, type);
            }
            roundTrip += type.probability() * time;
            longest += type.probability() * Math.max(type.requestFlits(), type.replyFlits());
        }
        double working = timing.service() == ProcessorService.FCFS ? timing.thinkTime() : 0;
        return 1 / Math.max((timing.thinkTime() + roundTrip) / timing.outstanding(), Math.max(working, longest));
    }

    private void add(int processor, double[] shares, List<TransactionType> mix, double rate) {
        double out = 0;
        double back = 0;
        for (TransactionType type : mix) {
            // The longer message carries the data, and counts without its header and padding.
            out += type.probability()
                    * (type.requestFlits() > type.replyFlits() ? type.dataFlits() : type.requestFlits());
            back += type.probability()
                    * (type.replyFlits() > type.requestFlits() ? type.dataFlits() : type.replyFlits());
        }
        for (MemoryNode memory : graph.memories()) {
            if (rate * shares[memory.index()] > 0 && !graph.isDirect(processor, memory.index())) {
                busy.set(processor);
                busy.set(memory.vertex());
                weights[processor][memory.vertex()] += rate * shares[memory.index()] * out;
                weights[memory.vertex()][processor] += rate * shares[memory.index()] * back;
            }
        }
    }
}
