package org.crosspoint.solver.open;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Load;

/** The figures of a solution for the whole, and for each stream, class, processor and memory. */
final class Report {
    private final Round round;
    private final Scenario scenario;
    private final Graph graph;
    private final Load load;
    private final Totals all = new Totals();
    private final Map<Optional<ElementRef>, Totals> ofStream = new LinkedHashMap<>();
    private final Map<Integer, Totals> ofClass = new TreeMap<>();
    private final Map<Integer, Totals> ofProcessor = new TreeMap<>();

    /** By memory: the times of the requests that it takes, summed over those of a cycle. */
    private final double[] untilServed;

    Report(Round round) {
        this.round = round;
        scenario = round.model.scenario();
        graph = scenario.graph();
        load = scenario.load();
        untilServed = new double[graph.memories().size()];
        int lastSource = -1;
        for (Client client : round.model.clients()) {
            add(client, client.source() != lastSource);
            lastSource = client.source();
        }
    }

    /** What stands for no traffic is reported as none. */
    static double orNothing(double value) {
        return value < Math.sqrt(Senders.SILENT) ? 0 : value;
    }

    /** Those of the stream that some senders belong to. */
    Totals of(Senders senders) {
        return ofStream.computeIfAbsent(senders.stream(), stream -> new Totals());
    }

    /** @param steady which senders have a steady state, and so times */
    void into(ResultBuilder result, Predicate<Senders> steady) {
        List<Senders> sources = round.model.sources();
        boolean allSteady = sources.stream().allMatch(steady);
        sources.forEach(senders ->
                senders.stream().ifPresent(ref -> putTraffic(result.traffic(ref), of(senders), steady.test(senders))));
        ofClass.forEach((index, totals) -> load.classes()
                .get(index)
                .ref()
                .ifPresent(ref -> putTraffic(
                        result.traffic(ref),
                        totals,
                        round.model.clients().stream()
                                .allMatch(client -> client.requestClass() != index || steady.test(client.senders())))));
        put(result.summary(), all, allSteady);
        ofProcessor.forEach((index, totals) -> put(result.processor(index), totals, allSteady));
        round.memories.forEach(
                memory -> putMemory(result.memory(memory.load().node.index()), memory.load(), allSteady));
        var links = new LinkFigures(round);
        links.reportRates(result);
        if (allSteady) {
            all.putHops(result.summary());
            links.reportWaits(result);
            result.flows(new FlowTimes(round)::all);
        }
    }

    private void add(Client client, boolean isFirstOfSource) {
        Senders senders = client.senders();
        Times.OfLeg there = round.times().inDetail(client, 0);
        double[] atMemory = round.times().atMemories(client);
        Times.OfLeg back = client.legs().size() > 1
                ? round.times().inDetail(client, 1)
                : new Times.OfLeg(new double[senders.count()], 0, new double[0]);
        Totals ofItsClass = ofClass.computeIfAbsent(client.requestClass(), key -> new Totals());
        for (int sender = 0; sender < senders.count(); sender++) {
            double rate = round.rate(client.source(), sender);
            Totals own = ofProcessor.computeIfAbsent(senders.processors()[sender], key -> new Totals());
            for (Totals totals : List.of(all, own, of(senders), ofItsClass)) {
                totals.add(client, rate, there.bySender()[sender], atMemory[sender], back.bySender()[sender]);
                if (isFirstOfSource || totals == ofItsClass) {
                    totals.addSender(senders, sender, rate);
                }
            }
        }
        double unloadedInMemory = 0;
        for (MemoryNode node : graph.memories()) {
            double flow = round.inflows.get(client.source()).flow()[node.index()];
            if (flow > 0) {
                unloadedInMemory += flow * client.unloadedTimeAt(node);
                untilServed[node.index()] +=
                        there.byMemory()[node.index()] + flow * round.times().atMemory(client, node);
            }
        }
        of(senders).addUnloaded(there.unloaded() + back.unloaded(), unloadedInMemory);
        double hops = hopsOf(client);
        List.of(all, of(senders), ofItsClass).forEach(totals -> totals.addHops(hops));
    }

    private double hopsOf(Client client) {
        double hops = 0;
        for (Visits visits : client.visits().stream().flatMap(List::stream).toList()) {
            double[] flows = visits.flows(round.flows(visits));
            for (int at = 0; at < flows.length; at++) {
                Station station = visits.stations[at];
                boolean counts = station.link.role() == Edge.Role.NETWORK && !station.isStage();
                hops += counts ? flows[at] * visits.part.share() : 0;
            }
        }
        return hops;
    }

    private void putTraffic(Figures.Builder figures, Totals totals, boolean steady) {
        totals.putEfficiency(figures);
        totals.putRates(figures, graph);
        if (steady) {
            totals.putAllTimes(figures);
        }
    }

    private void put(Figures.Builder figures, Totals totals, boolean steady) {
        if (load.streams().isEmpty()) {
            totals.putEfficiency(figures);
        }
        if (steady) {
            totals.putTimes(figures, load);
        }
        totals.putRates(figures, graph);
    }

    private void putMemory(Figures.Builder figures, MemoryLoad memory, boolean steady) {
        figures.put(Metrics.UTILIZATION, Math.min(1, orNothing(memory.utilization())))
                .put(Metrics.THROUGHPUT, orNothing(memory.flow));
        graph.units().flitRate().ifPresent(rate -> figures.put(Metrics.DATA_RATE, rate * orNothing(memory.dataFlits)));
        if (steady) {
            double waiting = 0;
            for (Client client : round.model.clients()) {
                double flow =
                        client.share() * round.inflows.get(client.source()).flow()[memory.node.index()];
                waiting += flow > 0 ? flow * round.times().waitAt(client, memory.node) : 0;
            }
            figures.put(Metrics.WAITING_TIME, memory.flow > 0 ? orNothing(waiting / memory.flow) : 0)
                    .put(Metrics.QUEUE_LENGTH, orNothing(waiting + memory.banks.mean()));
            if (!load.hasReplies() && memory.flow > 0) {
                figures.put(Metrics.LATENCY, untilServed[memory.node.index()] / memory.flow);
            }
        }
    }
}
