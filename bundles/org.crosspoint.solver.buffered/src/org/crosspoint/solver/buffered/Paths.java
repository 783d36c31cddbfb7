package org.crosspoint.solver.buffered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;

/**
 * Follows the routes: from the processors' rates to the flow of each step, and from the cost of each step to that of
 * each processor's round trip. Either takes one pass over each destination's tree, so N-squared time.
 */
final class Paths {
    private static final int PASSES_WITHOUT_ITERATING = 4;
    private static final long MOST_BYTES_KEPT = 720L << 20;

    private final Scenario scenario;
    private final Graph graph;
    private final Steps steps;
    private final Run run;
    private final int[] linkOfLane;
    private final double replyShare;
    private final double[] active;
    private final BitSet pending = new BitSet();
    private final List<RouteTree> kept = new ArrayList<>();
    private double[] pendingFlow = new double[0];
    private int passes;
    private long room = Math.min(MOST_BYTES_KEPT, Runtime.getRuntime().maxMemory() / 3);

    Paths(Scenario scenario, Steps steps, Run run) {
        this.scenario = scenario;
        this.steps = steps;
        this.run = run;
        graph = scenario.graph();
        Lanes lanes = scenario.routes().lanes();
        linkOfLane = IntStream.range(0, lanes.count()).map(lanes::link).toArray();
        replyShare = Direction.REPLY.share(scenario.load());
        active = IntStream.range(0, graph.processors().size())
                .mapToDouble(processor -> scenario.load().isActive(processor) ? 1 : 0)
                .toArray();
    }

    /** Adds the flows that come of each processor's requests per cycle. */
    void addFlows(double[] rates, StepSums flows) {
        for (int endpoint = 0; endpoint < graph.endpointCount(); endpoint++) {
            run.checkCancelled();
            RouteTree tree = tree(endpoint);
            addTree(tree, Direction.REQUEST, scenario.requestsTo(endpoint, rates), flows);
            if (endpoint < rates.length) {
                addReturns(tree, rates, flows);
            }
        }
    }

    /** Adds all of one processor's flows but those of its requests through the network. */
    void addReturns(RouteTree home, double[] rates, StepSums flows) {
        int processor = home.destination();
        if (replyShare > 0) {
            double[] replies = scenario.repliesTo(processor, rates);
            Arrays.setAll(replies, endpoint -> replies[endpoint] * replyShare);
            addTree(home, Direction.REPLY, replies, flows);
        }
        double local = rates[processor] * directShare(processor);
        flows.add(steps.local(Direction.REQUEST, processor), local);
        flows.add(steps.local(Direction.REPLY, processor), local * replyShare);
        flows.add(steps.completion(processor), rates[processor] * unansweredShare());
    }

    /**
     * Adds the flows of one processor's requests to one destination.
     *
     * @return the places that they pass, as a measure of the work
     */
    int addRequests(RouteTree tree, int processor, double rate, StepSums flows) {
        if (pendingFlow.length < tree.stateCount()) {
            pendingFlow = new double[tree.stateCount()];
        }
        int passed = 0;
        int state = tree.start(processor);
        addEntries(tree, state, Direction.REQUEST, rate, flows);
        for (pendingFlow[state] = rate; state > RouteTree.ARRIVED; state = pending.previousSetBit(state - 1)) {
            double each = pendingFlow[state] * tree.share(state);
            pendingFlow[state] = 0;
            addTurns(tree, state, Direction.REQUEST, each, flows);
            for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                pendingFlow[tree.next(hop)] += each;
                pending.set(tree.next(hop));
            }
            passed++;
        }
        pending.clear();
        return passed;
    }

    /** For each table of costs by step, the mean total over a round trip of each processor. */
    double[][] roundTrips(double[]... costs) {
        double[][] totals = new double[costs.length][active.length];
        for (int endpoint = 0; endpoint < graph.endpointCount(); endpoint++) {
            run.checkCancelled();
            RouteTree tree = tree(endpoint);
            double[] requests = scenario.requestsTo(endpoint, active);
            double[] replies = scenario.repliesTo(endpoint, active);
            for (int table = 0; table < costs.length; table++) {
                double[] outward = weightedCosts(tree, Direction.REQUEST, requests, costs[table]);
                for (int processor = 0; processor < active.length; processor++) {
                    totals[table][processor] += outward[processor];
                }
                if (endpoint < active.length) {
                    totals[table][endpoint] += returnCost(tree, replies, costs[table]);
                }
            }
        }
        return totals;
    }

    /**
     * Routes keeps few trees of a large network, and building the others is most of a pass. Once it is clear that there
     * will be many passes, they are kept here, as far as memory allows.
     */
    private RouteTree tree(int endpoint) {
        if (endpoint < kept.size()) {
            return kept.get(endpoint);
        }
        RouteTree tree = scenario.routes().towards(endpoint);
        passes += endpoint == 0 ? 1 : 0;
        if (passes > PASSES_WITHOUT_ITERATING && endpoint == kept.size() && room > 0) {
            kept.add(tree);
            room -= Integer.BYTES * (3L * tree.stateCount() + 2L * tree.hopCount());
        }
        return tree;
    }

    private double returnCost(RouteTree home, double[] replies, double[] cost) {
        int processor = home.destination();
        double back = 0;
        if (replyShare > 0) {
            for (double part : weightedCosts(home, Direction.REPLY, replies, cost)) {
                back += part;
            }
        }
        double local = cost[steps.local(Direction.REQUEST, processor)]
                + replyShare * cost[steps.local(Direction.REPLY, processor)];
        return replyShare * back
                + directShare(processor) * local
                + unansweredShare() * cost[steps.completion(processor)];
    }

    /** What each endpoint sends, times the mean cost of its way. */
    private double[] weightedCosts(RouteTree tree, Direction direction, double[] sent, double[] cost) {
        double[] later = new double[tree.stateCount()];
        for (int state = RouteTree.ARRIVED + 1; state < later.length; state++) {
            double sum = 0;
            for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                int next = tree.next(hop);
                sum += later[next];
                for (int onward = tree.firstHop(next); onward < tree.endHop(next); onward++) {
                    sum += share(tree, next) * cost[steps.turn(direction, link(tree, hop), link(tree, onward))];
                }
            }
            later[state] = sum * share(tree, state);
        }
        double[] weighted = new double[sent.length];
        for (int endpoint = 0; endpoint < sent.length; endpoint++) {
            if (sent[endpoint] > 0) {
                int start = tree.start(endpoint);
                double total = later[start];
                for (int hop = tree.firstHop(start); hop < tree.endHop(start); hop++) {
                    total += share(tree, start) * cost[steps.entry(direction, link(tree, hop))];
                }
                weighted[endpoint] = sent[endpoint] * total;
            }
        }
        return weighted;
    }

    private void addTree(RouteTree tree, Direction direction, double[] sent, StepSums flows) {
        for (int endpoint = 0; endpoint < sent.length; endpoint++) {
            if (sent[endpoint] > 0) {
                addEntries(tree, tree.start(endpoint), direction, sent[endpoint], flows);
            }
        }
        double[] through = tree.stateFlows(sent);
        for (int state = RouteTree.ARRIVED + 1; state < through.length; state++) {
            if (through[state] > 0) {
                addTurns(tree, state, direction, through[state] * share(tree, state), flows);
            }
        }
    }

    private void addEntries(RouteTree tree, int start, Direction direction, double rate, StepSums flows) {
        for (int hop = tree.firstHop(start); hop < tree.endHop(start); hop++) {
            flows.add(steps.entry(direction, link(tree, hop)), rate * share(tree, start));
        }
    }

    /** The turns that follow each hop of a state. */
    private void addTurns(RouteTree tree, int state, Direction direction, double perHop, StepSums flows) {
        for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
            int next = tree.next(hop);
            for (int onward = tree.firstHop(next); onward < tree.endHop(next); onward++) {
                flows.add(steps.turn(direction, link(tree, hop), link(tree, onward)), perHop * share(tree, next));
            }
        }
    }

    /** Most states have one hop, and a division for each would be most of a pass. */
    private static double share(RouteTree tree, int state) {
        return tree.endHop(state) - tree.firstHop(state) == 1 ? 1 : tree.share(state);
    }

    private int link(RouteTree tree, int hop) {
        return linkOfLane[tree.lane(hop)];
    }

    private double directShare(int processor) {
        int own = graph.processors().get(processor).ownMemory();
        return own >= 0 && graph.isDirect(processor, own)
                ? scenario.load().traffic().probability(processor, own)
                : 0;
    }

    private double unansweredShare() {
        return scenario.load().mean(type -> type.hasReply() ? 0 : 1);
    }
}
