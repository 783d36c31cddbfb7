package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.RouteFlows;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Subnets;

/**
 * The requests or the replies of some senders, and the routes that they take. A <em>place</em> is a lane, or a turn
 * between two lanes; the turns are numbered after the lanes.
 *
 * @param parts how its messages are divided among the planes and classes
 */
record Leg(Scenario scenario, Senders senders, List<TransactionType> transactions, boolean isReply, List<Part> parts) {
    /**
     * The messages of one class in one plane.
     *
     * @param bySize those of each length, for each transaction
     */
    record Part(Plane plane, int messageClass, double[] bySize, double share) {
        /** For each transaction. */
        double flits(Lengths lengths) {
            double flits = 0;
            for (int size = 0; size < bySize.length; size++) {
                flits += bySize[size] * lengths.flits(size);
            }
            return flits;
        }
    }

    /**
     * The transactions per cycle at each place.
     *
     * @param leavingWaypoint by lane, its share of the second legs that start at its switch
     * @param oneOrigin by endpoint, the chance that two messages for it start at the same one
     */
    record Flows(double[] ofPlace, double[] leavingWaypoint, double[] oneOrigin) {}

    static Leg of(
            Scenario scenario,
            Senders senders,
            List<TransactionType> transactions,
            boolean isReply,
            List<Plane> planes,
            Lengths lengths) {
        var subnets = new Subnets(scenario.graph(), scenario.load().classes());
        var parts = new ArrayList<Part>();
        for (Plane plane : planes) {
            for (int messageClass : plane.classes()) {
                double[] bySize = new double[lengths.count()];
                for (TransactionType type : transactions) {
                    if (flitsOf(type, isReply) > 0 && classOf(type, isReply) == messageClass) {
                        double share = type.probability() * subnets.share(messageClass, plane.subnet());
                        lengths.add(bySize, flitsOf(type, isReply), share);
                    }
                }
                double share = Arrays.stream(bySize).sum();
                if (share > 0) {
                    parts.add(new Part(plane, messageClass, bySize, share));
                }
            }
        }
        return new Leg(scenario, senders, transactions, isReply, parts);
    }

    static int flitsOf(TransactionType type, boolean isReply) {
        return isReply ? type.replyFlits() : type.requestFlits();
    }

    static int classOf(TransactionType type, boolean isReply) {
        return isReply ? type.replyClass() : type.requestClass();
    }

    /** Is told of the traffic to one endpoint: the senders or memories that it comes from, and their shares. */
    @FunctionalInterface
    interface Visitor {
        /** @param index of the memory that takes the requests, or of the sender that takes the replies */
        void visit(RouteTree tree, int index, double[] shares);
    }

    /** Visits the routes to each destination. A memory that its host reaches directly has a share of 0. */
    void forEachTree(Run run, Visitor visitor) {
        Graph graph = scenario.graph();
        int[] processors = senders.processors();
        for (int index = 0;
                index < (isReply ? processors.length : graph.memories().size());
                index++) {
            double[] shares =
                    isReply ? senders.pattern().row(index) : senders.pattern().column(index);
            if (shares.length == 0) {
                continue;
            }
            run.checkCancelled();
            int endpoint =
                    isReply ? processors[index] : graph.memories().get(index).vertex();
            int own = isReply ? graph.memoryAt(endpoint) : Arrays.binarySearch(processors, endpoint);
            if (own >= 0 && shares[own] > 0 && graph.isDirect(endpoint, isReply ? own : index)) {
                shares = shares.clone();
                shares[own] = 0;
            }
            visitor.visit(scenario.routes().towards(endpoint), index, shares);
        }
    }

    /** The vertex at which the messages start that have this index among a visitor's shares. */
    int origin(int index) {
        return isReply ? scenario.graph().memories().get(index).vertex() : senders.processors()[index];
    }

    /** Its messages for each transaction. */
    double share() {
        return parts.stream().mapToDouble(Part::share).sum();
    }

    /** By sender, the mean over its routes of what a function gives for each tree and each endpoint that sends along it. */
    double[] meanBySender(Run run, Function<RouteTree, IntToDoubleFunction> along) {
        double[] means = new double[senders.count()];
        forEachTree(run, (tree, index, shares) -> {
            IntToDoubleFunction from = along.apply(tree);
            for (int i = 0; i < shares.length; i++) {
                if (shares[i] > 0) {
                    means[isReply ? index : i] += shares[i] * from.applyAsDouble(origin(i));
                }
            }
        });
        return means;
    }

    Flows flows(double[] rates, Run run) {
        RouteFlows sums = RouteFlows.onLanesAndTurns(scenario.routes());
        double[] sent = new double[scenario.graph().endpointCount()];
        double[] oneOrigin = new double[sent.length];
        forEachTree(run, (tree, index, shares) -> {
            double all = 0;
            double squares = 0;
            for (int i = 0; i < shares.length; i++) {
                double flow = shares[i] * rates[isReply ? index : i];
                sent[origin(i)] = flow;
                all += flow;
                squares += flow * flow;
            }
            oneOrigin[tree.destination()] = all > 0 ? squares / all / all : 0;
            sums.add(tree, sent);
        });
        double[] lanes = sums.ofLanes();
        double[] turns = sums.ofTurns();
        double[] ofPlace = Arrays.copyOf(lanes, lanes.length + turns.length);
        System.arraycopy(turns, 0, ofPlace, lanes.length, turns.length);
        double[] leaving = new double[scenario.routes().detours().isPresent() ? lanes.length : 0];
        Arrays.setAll(leaving, sums::shareLeavingWaypoint);
        return new Flows(ofPlace, leaving, oneOrigin);
    }
}
