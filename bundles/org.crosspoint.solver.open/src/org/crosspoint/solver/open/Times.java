package org.crosspoint.solver.open;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.routing.Routes;

/** The times of transactions after one round: the fixed times of their routes, and the waits along them. */
final class Times {
    final Waits waits;
    final Bursts bursts;

    private final Round round;
    private final Model model;
    private final Run run;
    private final Map<Leg, double[]> ofLegs = new IdentityHashMap<>();

    /**
     * What one leg of a client adds to its transactions.
     *
     * @param bySender to the mean one
     * @param unloaded to those of a cycle, if the network were empty
     * @param byMemory to those of a cycle
     */
    record OfLeg(double[] bySender, double unloaded, double[] byMemory) {}

    Times(Round round, Run run) {
        this.round = round;
        this.run = run;
        model = round.model;
        waits = new Waits(model, round.sweep, round.memories);
        bursts = new Bursts(round);
    }

    /** By sender. */
    double[] responses(int source) {
        double[] sums = new double[model.sources().get(source).count()];
        for (Client client : model.clients()) {
            for (int leg = 0; client.source() == source && leg <= client.legs().size(); leg++) {
                double[] times = leg < client.legs().size() ? inNetwork(client, leg) : atMemories(client);
                Arrays.setAll(sums, sender -> sums[sender] + times[sender]);
            }
        }
        return sums;
    }

    /** By sender, what one leg of a closed client adds to its mean transaction. */
    double[] inNetwork(Client client, int leg) {
        Shortcut shortcut = round.shortcut;
        if (shortcut != null) {
            return shortcut.inNetwork(client, leg, this);
        }
        return ofLegs.computeIfAbsent(client.legs().get(leg), key -> alongRoutes(client, leg));
    }

    private double[] alongRoutes(Client client, int leg) {
        double[] times = client.legs().get(leg).meanBySender(run, delays(client, leg)::towards);
        double[] lone = client.loneTimes().get(leg);
        Arrays.setAll(times, sender -> times[sender] + lone[sender]);
        return times;
    }

    /** All that is reported of a leg, in one pass over its routes. */
    OfLeg inDetail(Client client, int index) {
        Leg leg = client.legs().get(index);
        RouteSums delays = delays(client, index);
        double[] bySender = new double[client.senders().count()];
        double[] unloaded = new double[bySender.length];
        double[] byMemory = new double[model.scenario().graph().memories().size()];
        double[] rates = new double[bySender.length];
        Arrays.setAll(rates, sender -> round.rate(client.source(), sender));
        leg.forEachTree(run, (tree, destination, shares) -> {
            IntToDoubleFunction lone = model.journeys().times(leg, tree);
            IntToDoubleFunction delayed = delays.towards(tree);
            for (int i = 0; i < shares.length; i++) {
                if (shares[i] > 0) {
                    int sender = leg.isReply() ? destination : i;
                    double fixed = shares[i] * lone.applyAsDouble(leg.origin(i));
                    double time = fixed + shares[i] * delayed.applyAsDouble(leg.origin(i));
                    bySender[sender] += time;
                    unloaded[sender] += rates[sender] * fixed;
                    byMemory[leg.isReply() ? i : destination] += rates[sender] * time;
                }
            }
        });
        return new OfLeg(bySender, DoubleStream.of(unloaded).sum(), byMemory);
    }

    /** By sender, what the time outside the network adds. */
    double[] atMemories(Client client) {
        double[] times = new double[client.senders().count()];
        for (MemoryNode node : model.scenario().graph().memories()) {
            if (round.inflows.get(client.source()).flow()[node.index()] > 0) {
                double time = atMemory(client, node);
                double[] column = client.senders().pattern().column(node.index());
                for (int sender = 0; sender < column.length; sender++) {
                    times[sender] += column[sender] * time;
                }
            }
        }
        return times;
    }

    /** What a memory adds to the mean of the transactions that go to it. */
    double atMemory(Client client, MemoryNode node) {
        return client.share() * waitAt(client, node) + client.unloadedTimeAt(node);
    }

    double waitAt(Client client, MemoryNode node) {
        return round.memories.get(node.index()).waitOf(client, round.inflows.get(client.source()))
                + bursts.atMemory(client, node.index());
    }

    /** What other traffic adds to a leg's messages along their routes, for each transaction. */
    RouteSums delays(Client client, int leg) {
        Routes routes = model.scenario().routes();
        double[] ofPlace = new double[routes.lanes().count() + routes.lanes().turnCount()];
        for (Visits visits : client.visits().get(leg)) {
            double[] delays = delays(visits);
            for (int i = 0; i < delays.length; i++) {
                ofPlace[visits.turns[i].place()] += delays[i];
            }
        }
        return new RouteSums(routes, ofPlace, client.leavingWaypoint().get(leg));
    }

    /** The same for one part of it, by turn. */
    double[] delays(Visits visits) {
        Leg.Part part = visits.part;
        double flits = part.flits(round.loads.lengths()) / part.share();
        double[] unseen = round.unseenFlows(visits);
        double[] delays = new double[visits.turns.length];
        for (int at = 0; at < visits.stations.length; at++) {
            double common = waits.within(visits.stations[at], part, unseen[at]) + bursts.at(visits, at);
            for (int i = visits.firstTurn[at]; i < visits.firstTurn[at + 1]; i++) {
                Turn turn = visits.turns[i];
                double queued = waits.atFront(turn, part) + waits.displaced(turn, part, unseen[at]);
                delays[i] = part.share() * (common + queued + waits.ofTail(turn, flits));
            }
        }
        return delays;
    }
}
