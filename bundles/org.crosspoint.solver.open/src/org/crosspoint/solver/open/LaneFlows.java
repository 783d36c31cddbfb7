package org.crosspoint.solver.open;

import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;

/** The messages per cycle on every lane and turn, for each unit of {@code rate}. */
final class LaneFlows {
    /** By lane: requests, and transactions that may reply. */
    final double[] requests;

    final double[] replies;

    /** By turn: requests and actual replies together. */
    final double[] messages;

    /** The share of transactions that have a reply. */
    final double replyShare;

    private final Lanes lanes;

    LaneFlows(Scenario scenario, double[] shape, Run run) {
        lanes = scenario.routes().lanes();
        requests = new double[lanes.count()];
        replies = new double[lanes.count()];
        messages = new double[lanes.turnCount()];
        replyShare = scenario.load().transactions().stream()
                .filter(TransactionType::hasReply)
                .mapToDouble(TransactionType::probability)
                .sum();
        int endpoints = scenario.graph().endpointCount();
        for (int endpoint = 0; endpoint < endpoints; endpoint++) {
            run.advance(0.4 * endpoint / endpoints);
            double[] asked = scenario.requestsTo(endpoint, shape);
            double[] answered = replyShare > 0 ? scenario.repliesTo(endpoint, shape) : new double[0];
            if (any(asked) || any(answered)) {
                RouteTree tree = scenario.routes().towards(endpoint);
                add(tree, asked, requests, 1);
                if (replyShare > 0) {
                    add(tree, answered, replies, replyShare);
                }
            }
        }
    }

    double messagesOn(int lane) {
        return requests[lane] + replyShare * replies[lane];
    }

    private static boolean any(double[] sent) {
        for (double rate : sent) {
            if (rate > 0) {
                return true;
            }
        }
        return false;
    }

    private void add(RouteTree tree, double[] sent, double[] byLane, double weight) {
        double[] flow = tree.stateFlows(sent);
        for (int state = RouteTree.ARRIVED + 1; state < tree.stateCount(); state++) {
            double each = flow[state] * tree.share(state);
            for (int hop = tree.firstHop(state); hop < tree.endHop(state) && each > 0; hop++) {
                int lane = tree.lane(hop);
                int next = tree.next(hop);
                byLane[lane] += each;
                for (int onward = tree.firstHop(next); onward < tree.endHop(next); onward++) {
                    messages[lanes.turn(lane, tree.lane(onward))] += weight * each * tree.share(next);
                }
            }
        }
    }
}
