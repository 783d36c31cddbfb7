package com.example.mg1;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Assumptions;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.TransactionType;

/** Each memory of a crossbar as an M/G/1 queue. */
public final class Mg1Solver implements Solver {
    @Override
    public String id() {
        return "mg1";
    }

    @Override
    public String title() {
        return "Each memory of a crossbar as an M/G/1 queue (Pollaczek and Khinchine)";
    }

    @Override
    public int rank() {
        return 10;
    }

    @Override
    public boolean understands(String feature) {
        return Set.of("failed", "routing=xy", "routing=yx").contains(feature);
    }

    @Override
    public Optional<Obstacle> obstacle(Scenario scenario) {
        return new Assumptions(scenario)
                .switching(Switching.STORE_AND_FORWARD)
                .source(Sources.Open.class)
                .memorylessArrivals()
                .noReplies()
                .unlimitedMemoryQueues()
                .everyLink(link -> link.latency() == 0, link -> "takes time, but the model assumes plain wires")
                .everySwitch(node -> node.routerDelay() == 0, node -> "has a routerDelay, but the model assumes none")
                .firstBroken();
    }

    @Override
    public Result solve(Scenario scenario, Run run) {
        var result = new ResultBuilder(id(), scenario);
        double meanTime = scenario.load().mean(TransactionType::memoryTime);
        double meanSquare = scenario.load().mean(type -> type.memoryTime() * type.memoryTime());
        Status status = Status.SOLVED;
        for (MemoryNode memory : scenario.graph().memories()) {
            run.checkCancelled();
            double rate = arrivalRate(scenario.load(), memory);
            double utilization = rate * meanTime * memory.slowdown();
            if (utilization < 1) {
                double secondMoment = meanSquare * memory.slowdown() * memory.slowdown();
                result.memory(memory.index())
                        .put(Metrics.UTILIZATION, utilization)
                        .put(Metrics.WAITING_TIME, waitingTime(rate, secondMoment, utilization));
            } else {
                result.memory(memory.index()).put(Metrics.UTILIZATION, 1);
                status = Status.SATURATED;
            }
        }
        return result.build(status);
    }

    private static double arrivalRate(Load load, MemoryNode memory) {
        List<Double> rates = ((Sources.Open) load.sources()).rates();
        return IntStream.range(0, rates.size())
                .mapToDouble(processor -> rates.get(processor) * load.traffic().probability(processor, memory.index()))
                .sum();
    }

    /** The Pollaczek-Khinchine formula. */
    private static double waitingTime(double rate, double secondMoment, double utilization) {
        return rate * secondMoment / (2 * (1 - utilization));
    }
}
