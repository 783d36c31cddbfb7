package org.crosspoint.design.map;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.routing.Detours;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;

/** The mean length of the routes from each endpoint to each, as the routing takes them in an idle network. */
final class Distances {
    private final Routes routes;
    private final double[] ofLane;
    private final double[] toWaypoints;

    private Distances(Routes routes, ToDoubleFunction<Edge> length) {
        this.routes = routes;
        List<Edge> links = routes.graph().links();
        ofLane = IntStream.range(0, routes.lanes().count())
                .mapToDouble(
                        lane -> length.applyAsDouble(links.get(routes.lanes().link(lane))))
                .toArray();
        toWaypoints = new double[routes.graph().endpointCount()];
        routes.detours().filter(Detours::isAlwaysTaken).ifPresent(detours -> {
            for (int waypoint = 0; waypoint < detours.count(); waypoint++) {
                RouteTree leg = detours.towards(waypoint);
                addFromEndpoints(leg, leg.remaining(ofLane), 1.0 / detours.count(), toWaypoints);
            }
        });
    }

    /** In links between switches. */
    static Distances inHops(Routes routes) {
        return new Distances(routes, link -> link.role() == Edge.Role.NETWORK ? 1 : 0);
    }

    /** In the cycles that a header takes. */
    static Distances inCycles(Routes routes) {
        return new Distances(routes, link -> cyclesOf(link, routes.graph()));
    }

    /** The cycles of a link and of the switch that it leads to. */
    static double cyclesOf(Edge link, Graph graph) {
        return link.latency()
                + (graph.isSwitch(link.to()) ? graph.switchAt(link.to()).routerDelay() : 0);
    }

    /** By source and destination; infinite where there is no route. */
    float[][] matrix() {
        int size = toWaypoints.length;
        float[][] matrix = new float[size][size];
        for (int destination = 0; destination < size; destination++) {
            double[] column = to(destination);
            for (int source = 0; source < size; source++) {
                matrix[source][destination] = (float) column[source];
            }
        }
        return matrix;
    }

    /** By source; infinite where there is no route. */
    double[] to(int destination) {
        RouteTree tree = routes.towards(destination);
        double[] remaining = tree.remaining(ofLane);
        double[] lengths = new double[toWaypoints.length];
        Detours detours = routes.detours().filter(Detours::isAlwaysTaken).orElse(null);
        if (detours == null) {
            addFromEndpoints(tree, remaining, 1, lengths);
        } else if (detours.endEarly()) {
            for (int waypoint = 0; waypoint < detours.count(); waypoint++) {
                RouteTree leg = detours.towards(waypoint);
                addFromEndpoints(leg, untilExit(leg, tree, remaining), 1.0 / detours.count(), lengths);
            }
        } else {
            double secondLeg = detours.switches()
                    .mapToDouble(vertex -> from(vertex, tree, remaining))
                    .average()
                    .orElse(0);
            Arrays.setAll(lengths, source -> toWaypoints[source] + secondLeg);
        }
        return lengths;
    }

    /** What remains from each state of a first leg that is given up at the destination's switch. */
    private double[] untilExit(RouteTree leg, RouteTree last, double[] remainingInLast) {
        double[] remaining = new double[leg.stateCount()];
        for (int state = RouteTree.ARRIVED + 1; state < leg.stateCount(); state++) {
            for (int hop = leg.firstHop(state); hop < leg.endHop(state); hop++) {
                int reached = routes.lanes().target(leg.lane(hop));
                boolean ends = leg.next(hop) == RouteTree.ARRIVED || routes.exitsEarlyAt(reached, last);
                double rest = ends ? from(reached, last, remainingInLast) : remaining[leg.next(hop)];
                remaining[state] += leg.share(state, hop) * (ofLane[leg.lane(hop)] + rest);
            }
        }
        return remaining;
    }

    private static void addFromEndpoints(RouteTree tree, double[] remaining, double share, double[] sums) {
        Arrays.setAll(sums, source -> sums[source] + share * from(source, tree, remaining));
    }

    private static double from(int vertex, RouteTree tree, double[] remaining) {
        return tree.start(vertex) == RouteTree.NONE ? Double.POSITIVE_INFINITY : remaining[tree.start(vertex)];
    }
}
