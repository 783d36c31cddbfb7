package org.crosspoint.solver.open;

import java.util.Arrays;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.RouteFlows;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;

/** The messages per cycle on every lane and turn, for each unit of {@code rate}. */
final class LaneFlows {
    /** By lane: requests, and transactions that may reply. */
    final double[] requests;

    final double[] replies;

    /** By turn: requests and actual replies together. */
    final double[] messages;

    /** By lane: its share of the second legs that start at its switch. */
    final double[] leavingWaypoint;

    /** The share of transactions that have a reply. */
    final double replyShare;

    LaneFlows(Scenario scenario, double[] shape, Run run) {
        Routes routes = scenario.routes();
        replyShare = scenario.load().transactions().stream()
                .filter(TransactionType::hasReply)
                .mapToDouble(TransactionType::probability)
                .sum();
        RouteFlows out = RouteFlows.onLanesAndTurns(routes);
        RouteFlows back = replyShare > 0 ? RouteFlows.onLanesAndTurns(routes) : RouteFlows.onLanes(routes);
        int endpoints = scenario.graph().endpointCount();
        for (int endpoint = 0; endpoint < endpoints; endpoint++) {
            run.advance(0.4 * endpoint / endpoints);
            double[] asked = scenario.requestsTo(endpoint, shape);
            double[] answered = replyShare > 0 ? scenario.repliesTo(endpoint, shape) : new double[0];
            if (any(asked) || any(answered)) {
                RouteTree tree = routes.towards(endpoint);
                out.add(tree, asked);
                if (replyShare > 0) {
                    back.add(tree, answered);
                }
            }
        }
        requests = out.ofLanes();
        replies = back.ofLanes();
        messages = out.ofTurns();
        double[] replyTurns = back.ofTurns();
        for (int turn = 0; turn < replyTurns.length; turn++) {
            messages[turn] += replyShare * replyTurns[turn];
        }
        leavingWaypoint = new double[requests.length];
        Arrays.setAll(
                leavingWaypoint,
                lane -> (out.shareLeavingWaypoint(lane) + replyShare * back.shareLeavingWaypoint(lane))
                        / (1 + replyShare));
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
}
