package org.crosspoint.solver.open;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.crosspoint.topology.routing.Detours;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;

/** Adds up a cost of each {@linkplain Leg place} along routes. */
final class RouteSums {
    private final Lanes lanes;
    private final double[] ofPlace;
    private final boolean hasTurns;
    private final Optional<Detours> detours;

    /** By lane: the mean cost of going on, for a first leg that ends with it. */
    private final double[] atWaypoint;

    /** By endpoint: the mean over the first legs. */
    private final double[] firstLegs;

    /**
     * @param ofPlace it may end after the lanes
     * @param leavingWaypoint as in {@link Leg.Flows}
     */
    RouteSums(Routes routes, double[] ofPlace, double[] leavingWaypoint) {
        this.ofPlace = ofPlace;
        lanes = routes.lanes();
        hasTurns = ofPlace.length > lanes.count();
        detours = routes.detours();
        atWaypoint = new double[detours.isPresent() ? lanes.count() : 0];
        firstLegs = new double[detours.isPresent() ? routes.graph().endpointCount() : 0];
        for (int in = 0; in < atWaypoint.length && hasTurns; in++) {
            int vertex = lanes.target(in);
            for (int out = lanes.firstLeaving(vertex);
                    routes.graph().isSwitch(vertex) && out < lanes.firstLeaving(vertex + 1);
                    out++) {
                atWaypoint[in] += leavingWaypoint[out] * ofTurn(in, out);
            }
        }
        detours.ifPresent(ways -> {
            for (int waypoint = 0; waypoint < ways.count(); waypoint++) {
                IntToDoubleFunction from = along(ways.towards(waypoint));
                Arrays.setAll(firstLegs, source -> firstLegs[source] + from.applyAsDouble(source) / ways.count());
            }
        });
    }

    /** By endpoint, the mean cost of the way to a tree's destination. */
    IntToDoubleFunction towards(RouteTree tree) {
        IntToDoubleFunction from = along(tree);
        if (detours.isEmpty()) {
            return from;
        }
        double second = detours.get().switches().mapToDouble(from).average().orElse(0);
        return source -> firstLegs[source] + second;
    }

    private IntToDoubleFunction along(RouteTree tree) {
        double[] total = new double[tree.stateCount()];
        for (int state = RouteTree.ARRIVED + 1; state < total.length; state++) {
            for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                int lane = tree.lane(hop);
                int next = tree.next(hop);
                double cost = ofPlace[lane] + total[next];
                if (next == RouteTree.ARRIVED && atWaypoint.length > 0) {
                    cost += atWaypoint[lane];
                }
                for (int onward = tree.firstHop(next); hasTurns && onward < tree.endHop(next); onward++) {
                    cost += tree.share(next, onward) * ofTurn(lane, tree.lane(onward));
                }
                total[state] += tree.share(state, hop) * cost;
            }
        }
        return vertex -> total[Math.max(tree.start(vertex), RouteTree.ARRIVED)];
    }

    private double ofTurn(int in, int out) {
        return ofPlace[lanes.count() + lanes.turn(in, out)];
    }
}
