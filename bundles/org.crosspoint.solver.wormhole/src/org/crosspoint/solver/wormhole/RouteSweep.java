package org.crosspoint.solver.wormhole;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.routing.RouteTree;

/**
 * Eq. 2 to 4, 7 and 8 for all routes. A flit's time depends only on what lies ahead of it, so one pass over each
 * destination's tree replaces the paper's pass over each pair's route, and an iteration costs N squared, not N cubed.
 */
final class RouteSweep {
    private static final int WEIGHTS = TurnSums.WEIGHTS;

    private final Scenario scenario;
    private final Turns turns;
    private final TurnSums sums;
    private final int horizon;
    private final double[] messagesPerTransaction;
    private final double[] fixedTime;
    private final double[][] stillBehind;

    private double[] flow = new double[0];
    private int[] depth = new int[0];
    private double[] headerTime = new double[0];
    private double[] catchUp = new double[0];
    /** For each hop, the header's delay on its channel and on each one after it. */
    private double[] delays = new double[0];

    RouteSweep(Scenario scenario, Turns turns, Messages[] messages) {
        this.scenario = scenario;
        this.turns = turns;
        horizon = Math.min(turns.longestRoute(), Math.max(messages[0].longest(), messages[1].longest()));
        sums = new TurnSums(turns.count(), horizon);
        messagesPerTransaction =
                Stream.of(messages).mapToDouble(Messages::perTransaction).toArray();
        fixedTime = Stream.of(messages)
                .mapToDouble(mix -> mix.flitsPerTransaction()
                        + mix.perTransaction() * (scenario.fabric().sourceDelay() - 1))
                .toArray();
        stillBehind = Stream.of(messages)
                .map(mix -> IntStream.rangeClosed(0, turns.longestRoute())
                        .mapToDouble(mix::stillBehind)
                        .toArray())
                .toArray(double[][]::new);
    }

    TurnSums sums() {
        return sums;
    }

    /**
     * Renews the sums and returns each class's time in the network, without its waits at node links.
     *
     * @param throughput of each class
     * @param wait for each turn
     * @param companionLoad for each lane, the utilisation of its link by the other lane
     */
    double[] sweep(double[] throughput, double[] wait, double[] companionLoad, Run run) {
        sums.clear();
        double[] networkTime = new double[throughput.length];
        for (int destination = 0; destination < scenario.graph().endpointCount(); destination++) {
            run.checkCancelled();
            RouteTree tree = scenario.routes().towards(destination);
            double[] requests = turns.visits(Messages.REQUESTS, destination);
            double[] replies = turns.visits(Messages.REPLIES, destination);
            makeRoom(tree);
            inject(tree, requests, replies, throughput);
            spreadFlows(tree);
            for (int state = 1; state < tree.stateCount(); state++) {
                if (flow[state * WEIGHTS + Messages.REQUESTS] + flow[state * WEIGHTS + Messages.REPLIES] > 0) {
                    leave(tree, state, wait, companionLoad);
                }
            }
            addMessageTimes(tree, requests, replies, networkTime);
        }
        return networkTime;
    }

    private void makeRoom(RouteTree tree) {
        if (depth.length < tree.stateCount()) {
            depth = new int[tree.stateCount()];
            flow = new double[depth.length * WEIGHTS];
            headerTime = new double[depth.length];
            catchUp = new double[depth.length * Messages.DIRECTIONS];
        }
        if (delays.length < tree.hopCount() * horizon) {
            delays = new double[tree.hopCount() * horizon];
        }
        Arrays.fill(flow, 0);
    }

    /** A reply belongs to the class of its destination. */
    private void inject(RouteTree tree, double[] requests, double[] replies, double[] throughput) {
        for (int source = 0; source < requests.length; source++) {
            int at = tree.start(source) * WEIGHTS;
            if (requests[source] > 0) {
                flow[at + TurnSums.BY_VISITS + Messages.REQUESTS] = requests[source];
                flow[at + TurnSums.BY_THROUGHPUT + Messages.REQUESTS] = requests[source] * throughput[source];
            }
            if (replies[source] > 0) {
                flow[at + TurnSums.BY_VISITS + Messages.REPLIES] = replies[source];
                flow[at + TurnSums.BY_THROUGHPUT + Messages.REPLIES] = replies[source] * throughput[tree.destination()];
            }
        }
    }

    private void spreadFlows(RouteTree tree) {
        for (int state = tree.stateCount() - 1; state > RouteTree.ARRIVED; state--) {
            double share = tree.share(state);
            for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                for (int weight = 0; weight < WEIGHTS; weight++) {
                    flow[tree.next(hop) * WEIGHTS + weight] += share * flow[state * WEIGHTS + weight];
                }
            }
        }
    }

    /** Eq. 3 from a state onwards: the header's time on every channel, and the tail's delay on the last few. */
    private void leave(RouteTree tree, int state, double[] wait, double[] companionLoad) {
        double header = 0;
        double requestCatchUp = 0;
        double replyCatchUp = 0;
        for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
            int next = tree.next(hop);
            double shared = companionLoad[tree.lane(hop)];
            delays[hop * horizon] = shared + takeTurns(tree, state, hop, wait);
            depth[state] = depth[next] + 1;
            header += 1 + delays[hop * horizon] + headerTime[next];
            requestCatchUp +=
                    shared * stillBehind[Messages.REQUESTS][depth[next]] + catchUp[next * Messages.DIRECTIONS];
            replyCatchUp +=
                    shared * stillBehind[Messages.REPLIES][depth[next]] + catchUp[next * Messages.DIRECTIONS + 1];
        }
        double share = tree.share(state);
        headerTime[state] = header * share;
        catchUp[state * Messages.DIRECTIONS] = requestCatchUp * share;
        catchUp[state * Messages.DIRECTIONS + 1] = replyCatchUp * share;
    }

    /** Adds a hop's traffic to the turns at its end, notes the delays ahead of it, and returns its wait there (eq. 4). */
    private double takeTurns(RouteTree tree, int state, int hop, double[] wait) {
        int next = tree.next(hop);
        int known = Math.min(depth[next], horizon);
        int copied = Math.min(known, horizon - 1);
        boolean single = tree.endHop(next) - tree.firstHop(next) == 1;
        if (!single) {
            Arrays.fill(delays, hop * horizon + 1, hop * horizon + 1 + copied, 0);
        }
        double meanWait = 0;
        for (int onward = tree.firstHop(next); onward < tree.endHop(next); onward++) {
            double share = single ? 1 : tree.share(next);
            int turn = turns.index(tree.lane(hop), tree.lane(onward));
            meanWait += share * wait[turn];
            sums.add(turn, flow, state * WEIGHTS, share * tree.share(state), delays, onward * horizon, known);
            if (single) {
                System.arraycopy(delays, onward * horizon, delays, hop * horizon + 1, copied);
            } else {
                for (int i = 0; i < copied; i++) {
                    delays[hop * horizon + 1 + i] += share * delays[onward * horizon + i];
                }
            }
        }
        return meanWait;
    }

    /** Eq. 2. */
    private void addMessageTimes(RouteTree tree, double[] requests, double[] replies, double[] networkTime) {
        for (int source = 0; source < requests.length; source++) {
            if (requests[source] > 0) {
                networkTime[source] += requests[source] * messageTime(Messages.REQUESTS, tree.start(source));
            }
            if (replies[source] > 0) {
                networkTime[tree.destination()] += replies[source] * messageTime(Messages.REPLIES, tree.start(source));
            }
        }
    }

    private double messageTime(int direction, int start) {
        return messagesPerTransaction[direction] * headerTime[start]
                + fixedTime[direction]
                + catchUp[start * Messages.DIRECTIONS + direction];
    }
}
