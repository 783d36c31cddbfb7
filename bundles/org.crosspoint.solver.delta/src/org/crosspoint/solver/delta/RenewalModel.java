package org.crosspoint.solver.delta;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.crosspoint.analysis.numerics.OneWayFlows;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;

/**
 * Carries the variability of the traffic through the stages. It works link by link, so with even loads and radix 2 it
 * is Harrison's recursion, and otherwise the same splitting and merging rules for unequal streams.
 */
final class RenewalModel {
    private final Scenario scenario;
    private final Graph graph;
    private final Lanes lanes;
    private final Sources.Open sources;
    private final Stages stages;
    private final boolean firstStageMixing;
    private final OneWayFlows flows;
    private final double[] turnFlow;
    private final Map<Integer, RenewalQueue> queueOfLink = new HashMap<>();

    RenewalModel(Scenario scenario, boolean firstStageMixing, Run run) {
        this.scenario = scenario;
        this.firstStageMixing = firstStageMixing;
        graph = scenario.graph();
        lanes = scenario.routes().lanes();
        sources = (Sources.Open) scenario.load().sources();
        stages = new Stages(scenario);
        flows = new OneWayFlows(scenario, sources.shapeArray(), run);
        turnFlow = new double[lanes.turnCount()];
        graph.memories().forEach(memory -> addTurnFlows(memory.vertex()));
        graph.links().stream()
                .sorted(Comparator.comparingInt(stages::stageOf))
                .forEachOrdered(link -> queueOfLink.put(link.index(), solveLink(link)));
    }

    /** For each unit of the workload's rate. */
    OneWayFlows flows() {
        return flows;
    }

    RenewalQueue queueOf(Edge link) {
        return queueOfLink.get(link.index());
    }

    RenewalQueue queueOf(MemoryNode memory) {
        double mean = scenario.load().mean(TransactionType::memoryTime);
        double scv =
                mean == 0 ? 0 : Math.max(0, scenario.load().mean(type -> Math.pow(type.memoryTime() / mean, 2)) - 1);
        double service = mean * memory.slowdown();
        double arrivalScv = graph.incoming(memory.vertex()).stream()
                .mapToDouble(link -> queueOf(link).departureScv())
                .findFirst()
                .orElse(1);
        return new RenewalQueue(sources.scale() * flows.ofMemory(memory.index()) * service, arrivalScv, service, scv);
    }

    /** Whether the links of each stage carry the same load, as the paper assumes. */
    boolean isEvenlyLoaded() {
        return graph.links().stream()
                .filter(link -> flows.ofLink(link.index()) > 0)
                .collect(Collectors.groupingBy(
                        stages::stageOf, Collectors.summarizingDouble(link -> flows.ofLink(link.index()))))
                .values()
                .stream()
                .allMatch(stage -> stage.getMax() <= stage.getMin() * (1 + 1e-9));
    }

    private RenewalQueue solveLink(Edge link) {
        double flits = scenario.load().mean(TransactionType::requestFlits);
        double scv = Math.max(
                0, (1 + link.scv()) * scenario.load().mean(type -> Math.pow(type.requestFlits() / flits, 2)) - 1);
        double service = link.latency() * flits;
        double load = sources.scale() * flows.ofLink(link.index()) * service;
        return new RenewalQueue(
                load, flows.ofLink(link.index()) == 0 ? 1 : arrivalScv(link, Math.min(1, load)), service, scv);
    }

    /** Kuehn's splitting of each input, then Whitt's superposition. As published, the first stage does neither. */
    private double arrivalScv(Edge link, double load) {
        if (!graph.isSwitch(link.from())) {
            return sources.arrivalScv().get(link.from());
        }
        boolean mixes = firstStageMixing || stages.stageOf(link) > 1;
        double excess = 0;
        double concentration = 0;
        for (Edge input : graph.incoming(link.from())) {
            double flow = turnFlow[lanes.turn(lanes.first(input.index()), lanes.first(link.index()))];
            RenewalQueue upstream = queueOfLink.get(input.index());
            if (flow > 0) {
                double share = flow / flows.ofLink(link.index());
                excess += share
                        * (mixes ? flow / flows.ofLink(input.index()) : 1)
                        * (upstream == null ? 0 : upstream.departureScv() - 1);
                concentration += share * share;
            }
        }
        return 1 + excess / (mixes ? 1 + 4 * Math.pow(1 - load, 2) * (1 / concentration - 1) : 1);
    }

    private void addTurnFlows(int destination) {
        RouteTree tree = scenario.routes().towards(destination);
        double[] flow = tree.stateFlows(scenario.requestsTo(destination, sources.shapeArray()));
        for (int state = 1; state < tree.stateCount(); state++) {
            int hop = tree.firstHop(state);
            if (tree.next(hop) != RouteTree.ARRIVED) {
                turnFlow[lanes.turn(tree.lane(hop), tree.lane(tree.firstHop(tree.next(hop))))] += flow[state];
            }
        }
    }
}
