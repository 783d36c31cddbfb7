package org.crosspoint.solver.open;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Timing;

/**
 * What on-off senders add to the waits. A burst is spread out by each queue that it passes, so along its way it waits
 * only as long as the worst of them alone would make it.
 */
final class Bursts {
    private final Round round;

    /** What all bursts add for any message, by station and by memory. */
    private final double[] ofStation;

    private final double[] ofMemory;

    /** What its own bursts add beyond that, by visited station and by memory. */
    private final Map<Visits, double[]> ownAtStations = new IdentityHashMap<>();

    private final Map<Client, double[]> ownAtMemories = new IdentityHashMap<>();

    Bursts(Round round) {
        this.round = round;
        ofStation = new double[round.model.stations().count()];
        ofMemory = new double[round.memories.size()];
        for (Client client : round.model.clients()) {
            client.senders().bursts().ifPresent(bursts -> follow(client, bursts));
        }
    }

    double at(Visits visits, int at) {
        double[] own = ownAtStations.get(visits);
        return ofStation[visits.stations[at].index] + (own == null ? 0 : own[at]);
    }

    double atMemory(Client client, int memory) {
        double[] own = ownAtMemories.get(client);
        return ofMemory[memory] + (own == null ? 0 : own[memory]);
    }

    private void follow(Client client, Timing.Bursts bursts) {
        double[] waited = new double[ofMemory.length];
        for (Visits visits : client.visits().get(0)) {
            throughStations(visits, bursts, waited, client.share());
        }
        throughMemories(client, bursts, waited);
        for (int leg = 1; leg < client.legs().size(); leg++) {
            client.visits().get(leg).forEach(visits -> throughStations(visits, bursts, waited, client.share()));
        }
    }

    /** @param atMemories by memory, what the bursts have waited so far; requests fill it in and replies start from it */
    private void throughStations(Visits visits, Timing.Bursts bursts, double[] atMemories, double clientShare) {
        Graph graph = round.model.scenario().graph();
        double[] ofTurn = round.flows(visits);
        double[] flows = visits.flows(ofTurn);
        double[] concentration = visits.concentration(ofTurn, flows, sender -> 1);
        double flits = visits.part.flits(round.loads.lengths());
        double[] waited = new double[flows.length];
        double[] own = new double[flows.length];
        for (int at = 0; at < flows.length; at++) {
            Station station = visits.stations[at];
            double before =
                    visits.leg.isReply() && station.isSource() ? atMemories[graph.memoryAt(station.link.from())] : 0;
            for (int i = visits.firstTurn[at]; i < visits.firstTurn[at + 1] && visits.origin[i] >= 0; i++) {
                before += ofTurn[i] / flows[at] * waited[visits.origin[i]];
            }
            Service service = round.sweep.service(station);
            double load = Math.max(service.sharing().load(), service.buffer().load());
            double share = flows[at] * flits / round.loads.flits(station);
            BurstQueue queue = BurstQueue.of(
                    unyielding(load, service.pressure()),
                    load / round.loads.flow(station),
                    share * load,
                    1 / concentration[at],
                    bursts);
            waited[at] = Math.max(before, queue.own());
            double added = waited[at] - before;
            double others = added > 0 ? queue.others() * added / queue.own() : 0;
            if (!station.isSource() && station.kind != Station.Kind.OUTPUT_QUEUE && added > 0) {
                // Other inputs take turns with the burst, and queue behind no more of it than a buffer holds.
                double turn = service.sharing().holding()
                        + (station.isSink() ? 0 : service.buffer().ceiling());
                others = Math.min(others, turn * queue.others() / queue.own());
            }
            ofStation[station.index] += others;
            own[at] = added - others;
            if (!visits.leg.isReply() && station.isSink()) {
                int memory = graph.memoryAt(station.link.to());
                double all = round.inflows.get(sourceOf(visits)).flow()[memory] * clientShare;
                atMemories[memory] += waited[at] * flows[at] * visits.part.share() / all;
            }
        }
        ownAtStations.put(visits, own);
    }

    private int sourceOf(Visits visits) {
        return IntStream.range(0, round.model.sources().size())
                .filter(source -> round.model.sources().get(source) == visits.leg.senders())
                .findFirst()
                .orElseThrow();
    }

    private void throughMemories(Client client, Timing.Bursts bursts, double[] waited) {
        Inflow inflow = round.inflows.get(client.source());
        double[] own = new double[waited.length];
        for (int memory = 0; memory < waited.length; memory++) {
            MemoryLoad load = round.memories.get(memory).load();
            double flow = inflow.flow()[memory];
            if (flow == 0 || load.utilization() == 0) {
                continue;
            }
            MemoryNode node = load.node;
            double work = load.bus.mean() > load.bankLoad()
                    ? client.mean(type -> type.dataFlits() * node.service().timePerFlit())
                    : client.mean(type -> node.bankTime(type.memoryTime(), type.dataFlits()))
                            / node.service().banks();
            BurstQueue queue = BurstQueue.of(
                    unyielding(
                            load.utilization(),
                            round.memories.get(memory).line().pressure()),
                    load.utilization() / load.flow,
                    flow * work,
                    flow * flow / inflow.squares()[memory],
                    bursts);
            double added = Math.max(0, queue.own() - waited[memory]);
            double others = added > 0 ? queue.others() * added / queue.own() : 0;
            waited[memory] += added;
            ofMemory[memory] += others;
            own[memory] = added - others;
        }
        ownAtMemories.put(client, own);
    }

    /** Closed senders give way to a burst, and the more so the fuller the queue already is. */
    private static double unyielding(double load, double openLoad) {
        return openLoad + Math.max(0, load - openLoad) * Math.max(0, 1 - load);
    }
}
