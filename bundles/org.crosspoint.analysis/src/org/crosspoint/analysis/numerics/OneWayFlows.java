package org.crosspoint.analysis.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;

/** Where the requests of a workload without replies go, given how often each processor makes one. */
public final class OneWayFlows {
    private final Scenario scenario;
    private final Graph graph;
    private final Lanes lanes;
    private final double[] rates;
    private final double[] ofLink;
    private final double[] ofMemory;

    /** Mean times from creation to the end of service. Each is NaN where there is no traffic. */
    public record Latencies(double[] ofProcessor, double[] ofMemory, double overall) {
        /** Adds those that are finite: a saturated element makes the others infinite. */
        public void report(ResultBuilder result) {
            for (int processor = 0; processor < ofProcessor.length; processor++) {
                if (Double.isFinite(ofProcessor[processor])) {
                    result.processor(processor).put(Metrics.LATENCY, ofProcessor[processor]);
                }
            }
            for (int memory = 0; memory < ofMemory.length; memory++) {
                if (Double.isFinite(ofMemory[memory])) {
                    result.memory(memory).put(Metrics.LATENCY, ofMemory[memory]);
                }
            }
            if (Double.isFinite(overall)) {
                result.summary().put(Metrics.LATENCY, overall);
            }
        }
    }

    public OneWayFlows(Scenario scenario, double[] rates, Run run) {
        this.scenario = scenario;
        this.rates = rates.clone();
        graph = scenario.graph();
        lanes = scenario.routes().lanes();
        ofLink = new double[graph.links().size()];
        ofMemory = new double[graph.memories().size()];
        for (MemoryNode memory : graph.memories()) {
            run.checkCancelled();
            ofMemory[memory.index()] = Vectors.dot(scenario.load().traffic().column(memory.index()), rates);
            RouteTree tree = scenario.routes().towards(memory.vertex());
            double[] flow = tree.stateFlows(scenario.requestsTo(memory.vertex(), rates));
            for (int state = 1; state < tree.stateCount(); state++) {
                for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                    ofLink[lanes.link(tree.lane(hop))] += flow[state] * tree.share(state);
                }
            }
        }
    }

    /** Whether a load is 1 or more. One that is 1 but for rounding would otherwise get a finite, enormous wait. */
    public static boolean saturates(double load) {
        return load >= 1 - 1e-12;
    }

    public double ofProcessor(int processor) {
        return rates[processor];
    }

    public double ofLink(int link) {
        return ofLink[link];
    }

    public double ofMemory(int memory) {
        return ofMemory[memory];
    }

    public double total() {
        return Arrays.stream(rates).sum();
    }

    /**
     * The latencies, with the delays of sources and switches added.
     *
     * @param linkTime waiting and service at each link
     * @param memoryTime the same at each memory
     * @param delivered the share of each memory's requests that it serves; only those count
     */
    public Latencies latencies(
            IntToDoubleFunction linkTime, IntToDoubleFunction memoryTime, IntToDoubleFunction delivered) {
        double[] laneTime = new double[lanes.count()];
        Arrays.setAll(
                laneTime,
                lane -> linkTime.applyAsDouble(lanes.link(lane))
                        + (graph.isSwitch(lanes.target(lane))
                                ? graph.switchAt(lanes.target(lane)).routerDelay()
                                : 0));
        double[] processorTotal = new double[rates.length];
        double[] processorFlow = new double[rates.length];
        double[] memoryTotal = new double[ofMemory.length];
        for (MemoryNode memory : graph.memories()) {
            int index = memory.index();
            RouteTree tree = scenario.routes().towards(memory.vertex());
            double[] remaining = tree.remaining(laneTime);
            double[] column = scenario.load().traffic().column(index);
            double atMemory = memoryTime.applyAsDouble(index);
            double served = delivered.applyAsDouble(index);
            for (int processor = 0; processor < rates.length; processor++) {
                double flow = rates[processor] * column[processor];
                if (flow > 0) {
                    double time = atMemory
                            + (graph.isDirect(processor, index)
                                    ? 0
                                    : graph.fabric().sourceDelay() + remaining[tree.start(processor)]);
                    processorTotal[processor] += flow * served * time;
                    processorFlow[processor] += flow * served;
                    memoryTotal[index] += flow * time;
                }
            }
        }
        return new Latencies(
                ratios(processorTotal, processorFlow),
                ratios(memoryTotal, ofMemory),
                Arrays.stream(processorTotal).sum()
                        / Arrays.stream(processorFlow).sum());
    }

    private static double[] ratios(double[] totals, double[] flows) {
        return IntStream.range(0, totals.length)
                .mapToDouble(i -> totals[i] / flows[i])
                .toArray();
    }
}
