package org.crosspoint.solver.buffered;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.routing.RouteTree;

/**
 * Finds each processor's own load on the queues. Two limits keep that within N-squared time and linear memory; they
 * leave out only loads that are a small part of their queue's.
 */
final class OwnLoads {
    /** Below this share of a step's flow, a processor's part is left in. Odd, so that equal shares never straddle it. */
    private static final double LEAST_SHARE = 0.0029;

    /** Following every request takes N-squared times the length of a route, so it is done up to this many steps. */
    private static final long MOST_STEPS = 4_000_000;

    /** Past that, only destinations that take this share of a processor's requests are followed. */
    private static final double MAIN_DESTINATION = 0.059;

    private final Scenario scenario;
    private final Graph graph;
    private final Steps steps;
    private final Paths paths;
    private final StepSums own;
    private final double leastFollowed;

    OwnLoads(Scenario scenario, Steps steps, Paths paths) {
        this.scenario = scenario;
        this.steps = steps;
        this.paths = paths;
        graph = scenario.graph();
        own = new StepSums(steps);
        leastFollowed = canFollowAll() ? Double.MIN_VALUE : MAIN_DESTINATION;
    }

    /** @param flows those that come of the rates */
    List<OwnLoad> of(int processor, double[] rates, StepSums flows, QueueNetwork network) {
        own.clear();
        addRequests(processor, rates[processor], leastFollowed);
        paths.addReturns(scenario.routes().towards(processor), rates, own);
        var byInput = new LinkedHashMap<Input, double[]>();
        for (int step : own.used()) {
            if (own.get(step) >= LEAST_SHARE * flows.get(step)) {
                QueueNetwork.Passage passage = network.passage(step);
                for (Input input : passage.inputs()) {
                    byInput.computeIfAbsent(input, absent -> new double[2])[passage.direction()] +=
                            own.get(step) / rates[processor];
                }
            }
        }
        var byQueue = new LinkedHashMap<Queue, List<OwnLoad.Visits>>();
        byInput.forEach((input, count) -> byQueue.computeIfAbsent(input.queue, absent -> new ArrayList<>(2))
                .add(new OwnLoad.Visits(input, count)));
        var loads = new ArrayList<OwnLoad>();
        byQueue.forEach((queue, visits) -> loads.add(new OwnLoad(queue, visits)));
        return loads;
    }

    /** Judges by the first processor that sends. */
    private boolean canFollowAll() {
        if (2L * graph.endpointCount() * graph.vertexCount() > MOST_STEPS) {
            return false;
        }
        int[] active = IntStream.range(0, graph.processors().size())
                .filter(scenario.load()::isActive)
                .toArray();
        return addRequests(active[0], 1, Double.MIN_VALUE) * active.length <= MOST_STEPS;
    }

    private long addRequests(int processor, double rate, double least) {
        double[] shares = scenario.load().traffic().row(processor);
        long passed = 0;
        double unfollowed = 0;
        for (int memory = 0; memory < shares.length; memory++) {
            if (graph.isDirect(processor, memory)) {
                continue;
            }
            if (shares[memory] >= least) {
                RouteTree tree =
                        scenario.routes().towards(graph.memories().get(memory).vertex());
                passed += paths.addRequests(tree, processor, rate * shares[memory], own);
            } else {
                unfollowed += shares[memory];
            }
        }
        if (graph.outgoing(processor).size() == 1) {
            own.add(steps.entry(Direction.REQUEST, graph.firstOutgoing(processor)), rate * unfollowed);
        }
        return passed;
    }
}
