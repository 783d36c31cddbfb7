package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.eclipse.jdt.annotation.Nullable;

/** One round of all the equations: from response times to rates, loads, services, waits, and response times again. */
final class Round {
    final Model model;

    /** The factor on the open senders. */
    final double factor;

    /** By source. The rates of open senders are those at a factor of 1. */
    final List<Rates> rates = new ArrayList<>();

    final List<Inflow> inflows = new ArrayList<>();
    final Loads loads;
    final List<MemoryQueue> memories = new ArrayList<>();
    final Sweep sweep;

    /** Null if it follows every route. */
    final @Nullable Shortcut shortcut;

    private final Run run;
    private final Map<Visits, double[]> closedFlows = new IdentityHashMap<>();
    private final Map<Visits, double[]> unseenFlows = new IdentityHashMap<>();
    private @Nullable Times times;

    /** @param openInflows by source, at a factor of 1; anything for a closed one */
    Round(
            Model model,
            State state,
            double[] vector,
            double factor,
            List<Inflow> openInflows,
            @Nullable Round before,
            @Nullable Shortcut shortcut,
            Run run) {
        this.model = model;
        this.factor = factor;
        this.run = run;
        this.shortcut = shortcut;
        Graph graph = model.scenario().graph();
        int at = state.responses();
        for (Senders senders : model.sources()) {
            Rates own = senders.isClosed() ? Rates.ofClosed(senders, vector, at) : Rates.ofOpen(senders);
            at += senders.isClosed() ? senders.count() : 0;
            inflows.add(
                    senders.isClosed()
                            ? Inflow.of(graph, senders, own)
                            : openInflows.get(rates.size()).times(factor));
            rates.add(own);
        }
        loads = model.openLoads().times(factor);
        model.clients().stream().filter(client -> client.senders().isClosed()).forEach(this::addLoads);
        for (MemoryNode node : graph.memories()) {
            var load = new MemoryLoad(model, node, inflows);
            memories.add(MemoryQueue.of(model, load, state.memoryWaits(vector, node.index())));
        }
        sweep = new Sweep(model, loads, state.stations(vector), before == null ? null : before.sweep);
    }

    Times times() {
        Times known = times;
        if (known == null) {
            known = new Times(this, run);
            times = known;
        }
        return known;
    }

    /** A sender's requests per cycle. */
    double rate(int source, int sender) {
        return rates.get(source).perCycle()[sender]
                * (model.sources().get(source).isClosed() ? 1 : factor);
    }

    /** By turn, the transactions per cycle. */
    double[] flows(Visits visits) {
        double[] closed = closedFlows.get(visits);
        return closed != null
                ? closed
                : DoubleStream.of(Objects.requireNonNull(model.openFlows().get(visits)))
                        .map(flow -> factor * flow)
                        .toArray();
    }

    /** By visited station, the flow that the visitors cannot meet because it is their own. */
    double[] unseenFlows(Visits visits) {
        double[] closed = unseenFlows.get(visits);
        return closed != null ? closed : new double[visits.stations.length];
    }

    /** The highest load that open traffic has to live with anywhere. It has a steady state below 1. */
    double pressure() {
        double most = 0;
        for (Station station : model.symmetry().stations()) {
            most = Math.max(most, sweep.service(station).pressure());
        }
        for (MemoryQueue memory : memories) {
            most = Math.max(most, memory.line().pressure());
        }
        return most;
    }

    private void addLoads(Client client) {
        Rates own = rates.get(client.source());
        for (int leg = 0; leg < client.legs().size(); leg++) {
            Shortcut quick = shortcut;
            double[] ofPlace = quick == null
                    ? client.legs().get(leg).flows(own.perCycle(), run).ofPlace()
                    : new double[0];
            for (Visits visits : client.visits().get(leg)) {
                double[] ofTurn = quick == null ? visits.gather(ofPlace) : quick.flows(client, visits, own.perCycle());
                closedFlows.put(visits, ofTurn);
                unseenFlows.put(visits, loads.add(visits, ofTurn, own));
            }
        }
    }
}
