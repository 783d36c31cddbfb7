package org.crosspoint.solver.open;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.TransactionType;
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

    Journeys(Scenario scenario, List<Station> stations) {
        this.scenario = scenario;
        Graph graph = scenario.graph();
        lanes = scenario.routes().lanes();
        timings = new LinkTiming[lanes.count()];
        timeOfLane = new double[lanes.count()];
        waitOfTurn = new double[lanes.turnCount()];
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
                waitOfTurn[lanes.turn(station.lane, next.lane)] =
                        beforeSwitch + turn.wait + next.arbitration + next.bufferWait + tail;
            }
        }
    }

    /** The journeys to one endpoint. */
    Towards towards(int endpoint) {
        return new Towards(scenario.routes().towards(endpoint));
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
                    double time = timeOfLane[lane] + header[next];
                    for (int onward = tree.firstHop(next); onward < tree.endHop(next); onward++) {
                        time += tree.share(next) * waitOfTurn[lanes.turn(lane, tree.lane(onward))];
                    }
                    header[state] += tree.share(state) * time;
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
                    double[] pauses = anyPauses ? pauses(length) : new double[tree.stateCount()];
                    for (int source = 0; source < times.length; source++) {
                        int state = Math.max(tree.start(source), RouteTree.ARRIVED);
                        times[source] += type.probability() * (fixed + header[state] + pauses[state]);
                    }
                }
            }
            return times;
        }

        /** The link that pauses most for credits sets the pace, less what the tail makes up at later switches. */
        private double[] pauses(int length) {
            double[] pauses = new double[tree.stateCount()];
            double[] madeUp = new double[tree.stateCount()];
            for (int state = RouteTree.ARRIVED + 1; state < tree.stateCount(); state++) {
                for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                    LinkTiming timing = timings[tree.lane(hop)];
                    int next = tree.next(hop);
                    double pause = timing.creditPause();
                    double here = pause > 0 ? Lengths.refills(length, timing.depth()) * pause - madeUp[next] : 0;
                    pauses[state] += tree.share(state) * Math.max(here, pauses[next]);
                    madeUp[state] += tree.share(state) * (timing.allocation() + madeUp[next]);
                }
            }
            return pauses;
        }
    }
}
