package org.crosspoint.solver.wormhole;

import java.util.Arrays;
import java.util.BitSet;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;

/** The turns that traffic takes. In the paper's terms a turn is a channel and one of its input ports. */
final class Turns {
    private final Scenario scenario;
    private final Lanes lanes;
    private final int[] indexOfTurn;
    private final int[] inLane;
    private final int[] outLane;
    private final int[][] byOutLane;
    private final double[] active;
    private final double[] hops;
    private int longestRoute;

    Turns(Scenario scenario, Run run) {
        this.scenario = scenario;
        lanes = scenario.routes().lanes();
        active = scenario.activeProcessors();
        hops = new double[active.length];
        var used = new BitSet();
        for (int endpoint = 0; endpoint < scenario.graph().endpointCount(); endpoint++) {
            run.checkCancelled();
            mark(scenario.routes().towards(endpoint), used);
        }
        indexOfTurn = new int[lanes.turnCount()];
        inLane = new int[used.cardinality()];
        outLane = new int[inLane.length];
        number(used);
        byOutLane = groupByOutLane();
    }

    int count() {
        return inLane.length;
    }

    int index(int in, int out) {
        return indexOfTurn[lanes.turn(in, out)];
    }

    int inLane(int turn) {
        return inLane[turn];
    }

    int outLane(int turn) {
        return outLane[turn];
    }

    /** The input ports of a channel. */
    int[] into(int lane) {
        return byOutLane[lane];
    }

    /** The links between switches that a transaction of a class crosses. */
    double hops(int processor) {
        return hops[processor];
    }

    /** The channels of the longest route. */
    int longestRoute() {
        return longestRoute;
    }

    /** The visits that each endpoint's messages pay to one destination, per round trip of their class. */
    double[] visits(int direction, int destination) {
        if (direction == Messages.REQUESTS) {
            return scenario.requestsTo(destination, active);
        }
        return scenario.load().hasReplies()
                ? scenario.repliesTo(destination, active)
                : new double[scenario.graph().endpointCount()];
    }

    private void mark(RouteTree tree, BitSet used) {
        double[] requests = visits(Messages.REQUESTS, tree.destination());
        double[] sent = new double[requests.length];
        double[] replies = visits(Messages.REPLIES, tree.destination());
        Arrays.setAll(sent, source -> requests[source] + replies[source]);
        double[] flow = tree.stateFlows(sent);
        int[] depth = new int[tree.stateCount()];
        for (int state = 1; state < tree.stateCount(); state++) {
            for (int hop = tree.firstHop(state); hop < tree.endHop(state) && flow[state] > 0; hop++) {
                int next = tree.next(hop);
                depth[state] = depth[next] + 1;
                for (int onward = tree.firstHop(next); onward < tree.endHop(next); onward++) {
                    used.set(lanes.turn(tree.lane(hop), tree.lane(onward)));
                }
            }
            longestRoute = Math.max(longestRoute, depth[state]);
        }
        double replyShare = scenario.load().mean(type -> type.hasReply() ? 1 : 0);
        for (int source = 0; source < sent.length; source++) {
            if (requests[source] > 0) {
                hops[source] += requests[source] * (depth[tree.start(source)] - 2);
            }
            if (replies[source] > 0) {
                hops[tree.destination()] += replyShare * replies[source] * (depth[tree.start(source)] - 2);
            }
        }
    }

    private void number(BitSet used) {
        int next = 0;
        for (int in = 0; in < lanes.count(); in++) {
            int vertex = lanes.target(in);
            for (int out = lanes.firstLeaving(vertex);
                    scenario.graph().isSwitch(vertex) && out < lanes.firstLeaving(vertex + 1);
                    out++) {
                if (used.get(lanes.turn(in, out))) {
                    indexOfTurn[lanes.turn(in, out)] = next;
                    inLane[next] = in;
                    outLane[next++] = out;
                }
            }
        }
    }

    private int[][] groupByOutLane() {
        int[] filled = new int[lanes.count()];
        Arrays.stream(outLane).forEach(lane -> filled[lane]++);
        int[][] groups = Arrays.stream(filled).mapToObj(int[]::new).toArray(int[][]::new);
        for (int turn = count() - 1; turn >= 0; turn--) {
            groups[outLane[turn]][--filled[outLane[turn]]] = turn;
        }
        return groups;
    }
}
