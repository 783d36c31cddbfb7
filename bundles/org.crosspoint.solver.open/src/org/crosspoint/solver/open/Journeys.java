package org.crosspoint.solver.open;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.Detours;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;

/** Adds up the fixed times and the waits along routes. It keeps no station, so it outlives a solve. */
final class Journeys {
    private final Scenario scenario;
    private final Lanes lanes;
    private final LinkTiming[] timings;
    private final boolean anyPauses;
    private final double[] timeOfLane;
    private final double[] waitOfTurn;

    /** By lane: the mean wait to go on, for a first leg that ends with it. */
    private final double[] waitAtWaypoint;

    private final Optional<Detours> detours;

    /** By message length and then endpoint: the means over the first legs. */
    private final Map<Integer, Leg[]> firstLegs = new HashMap<>();

    /**
     * The means over the ways from one place.
     *
     * @param header the time of the header
     * @param pauses how much longer the tail takes for want of credits
     * @param madeUp what a tail that lags gains on its header along the way
     */
    private record Leg(double header, double pauses, double madeUp) {
        static final Leg NONE = new Leg(0, 0, 0);

        Leg plus(Leg other, double share) {
            return new Leg(header + share * other.header, pauses + share * other.pauses, madeUp + share * other.madeUp);
        }

        double timeWith(Leg second) {
            return header + second.header + Math.max(pauses - second.madeUp, second.pauses);
        }
    }

    Journeys(Scenario scenario, List<Station> stations, LaneFlows flows) {
        this.scenario = scenario;
        Graph graph = scenario.graph();
        lanes = scenario.routes().lanes();
        detours = scenario.routes().detours();
        timings = new LinkTiming[lanes.count()];
        timeOfLane = new double[lanes.count()];
        waitOfTurn = new double[lanes.turnCount()];
        waitAtWaypoint = new double[lanes.count()];
        for (int lane = 0; lane < lanes.count(); lane++) {
            timings[lane] = LinkTiming.of(graph, graph.links().get(lanes.link(lane)));
            timeOfLane[lane] = timings[lane].transit();
        }
        anyPauses = Arrays.stream(timings).anyMatch(timing -> timing.creditPause() > 0);
        for (Station station : stations) {
            double beforeSwitch = station.isSource() ? station.channelWait + station.bufferWait : 0;
            if (station.outputs.isEmpty()) {
                timeOfLane[station.lane] += beforeSwitch;
            }
            for (Turn turn : station.outputs) {
                Station next = turn.to;
                double tail = next.outputs.isEmpty() ? next.gaps() : 0;
                double wait = beforeSwitch + turn.wait + next.arbitration + next.bufferWait + tail;
                waitOfTurn[lanes.turn(station.lane, next.lane)] = wait;
                waitAtWaypoint[station.lane] += flows.leavingWaypoint[next.lane] * wait;
            }
        }
    }

    /** The journeys to one endpoint. */
    Towards towards(int endpoint) {
        return new Towards(scenario.routes().towards(endpoint));
    }

    private synchronized Leg[] firstLegs(int length) {
        return firstLegs.computeIfAbsent(length, key -> {
            Detours ways = detours.orElseThrow();
            Leg[] means = new Leg[scenario.graph().endpointCount()];
            Arrays.fill(means, Leg.NONE);
            for (int waypoint = 0; waypoint < ways.count(); waypoint++) {
                IntFunction<Leg> from = new Towards(ways.towards(waypoint)).legs(length);
                Arrays.setAll(means, source -> means[source].plus(from.apply(source), 1.0 / ways.count()));
            }
            return means;
        });
    }

    /** The mean times from the creation of a message at each endpoint until its tail is at one endpoint. */
    final class Towards {
        private final RouteTree tree;
        private final double[] header;

        private Towards(RouteTree tree) {
            this.tree = tree;
            header = new double[tree.stateCount()];
            for (int state = RouteTree.ARRIVED + 1; state < tree.stateCount(); state++) {
                for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                    int lane = tree.lane(hop);
                    int next = tree.next(hop);
                    double time = timeOfLane[lane] + (next == RouteTree.ARRIVED ? waitAtWaypoint[lane] : header[next]);
                    for (int onward = tree.firstHop(next); onward < tree.endHop(next); onward++) {
                        time += tree.share(next, onward) * waitOfTurn[lanes.turn(lane, tree.lane(onward))];
                    }
                    header[state] += tree.share(state, hop) * time;
                }
            }
        }

        /**
         * By endpoint, the mean over the transactions; one that has no such message adds nothing.
         *
         * @param flits the length of a transaction's request, or of its reply
         */
        double[] times(ToIntFunction<TransactionType> flits) {
            double[] times = new double[scenario.graph().endpointCount()];
            for (TransactionType type : scenario.load().transactions()) {
                int length = flits.applyAsInt(type);
                if (length > 0) {
                    double fixed = scenario.fabric().sourceDelay() + length - 1;
                    IntToDoubleFunction from = detours.isPresent() ? byWaypoints(length) : direct(length);
                    for (int source = 0; source < times.length; source++) {
                        times[source] += type.probability() * (fixed + from.applyAsDouble(source));
                    }
                }
            }
            return times;
        }

        private IntToDoubleFunction direct(int length) {
            double[] pauses = pauses(length, new double[tree.stateCount()]);
            return source -> header[startOf(source)] + pauses[startOf(source)];
        }

        private IntToDoubleFunction byWaypoints(int length) {
            Detours ways = detours.orElseThrow();
            Leg second = ways.switches()
                    .mapToObj(legs(length))
                    .reduce(Leg.NONE, (sum, leg) -> sum.plus(leg, 1.0 / ways.count()));
            Leg[] first = firstLegs(length);
            return source -> first[source].timeWith(second);
        }

        /** By the vertex at which they start. */
        private IntFunction<Leg> legs(int length) {
            double[] madeUp = new double[tree.stateCount()];
            double[] pauses = pauses(length, madeUp);
            return vertex -> new Leg(header[startOf(vertex)], pauses[startOf(vertex)], madeUp[startOf(vertex)]);
        }

        private int startOf(int vertex) {
            return Math.max(tree.start(vertex), RouteTree.ARRIVED);
        }

        /** The link that pauses most for credits sets the pace, less what the tail makes up at later switches. */
        private double[] pauses(int length, double[] madeUp) {
            double[] pauses = new double[tree.stateCount()];
            for (int state = RouteTree.ARRIVED + 1; state < tree.stateCount() && anyPauses; state++) {
                for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                    LinkTiming timing = timings[tree.lane(hop)];
                    int next = tree.next(hop);
                    double pause = timing.creditPause();
                    double here = pause > 0 ? Lengths.refills(length, timing.depth()) * pause - madeUp[next] : 0;
                    pauses[state] += tree.share(state, hop) * Math.max(here, pauses[next]);
                    madeUp[state] += tree.share(state, hop) * (timing.allocation() + madeUp[next]);
                }
            }
            return pauses;
        }
    }
}
