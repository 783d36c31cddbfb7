package org.crosspoint.solver.open;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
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
    private final List<Totals> ofSource;
    private final Map<Integer, Totals> ofClass = new TreeMap<>();
    private final Map<Integer, Totals> ofProcessor = new TreeMap<>();

    /** @param sources as the workload has them, whatever was solved in their place */
    Report(Round round, List<Senders> sources) {
        this.round = round;
        scenario = round.model.scenario();
        graph = scenario.graph();
        load = scenario.load();
        ofSource = Stream.generate(Totals::new).limit(sources.size()).toList();
        int lastSource = -1;
        for (Client client : round.model.clients()) {
            add(client, sources.get(client.source()), client.source() != lastSource);
            lastSource = client.source();
        }
    }

    /** What stands for no traffic is reported as none. */
    static double orNothing(double value) {
        return value < Math.sqrt(Senders.SILENT) ? 0 : value;
    }

    Totals all() {
        return all;
    }

    Totals ofSource(int source) {
        return ofSource.get(source);
    }

    /** @param steady which sources have a steady state, and so times */
    void into(ResultBuilder result, IntPredicate steady) {
        boolean allSteady = IntStream.range(0, ofSource.size()).allMatch(steady);
        for (int source = 0; source < ofSource.size(); source++) {
            Totals totals = ofSource.get(source);
            boolean timed = steady.test(source);
            round.model.sources().get(source).stream().ifPresent(ref -> putTraffic(result.traffic(ref), totals, timed));
        }
        ofClass.forEach((index, totals) -> load.classes()
                .get(index)
                .ref()
                .ifPresent(ref -> putTraffic(
                        result.traffic(ref),
                        totals,
                        round.model.clients().stream()
                                .allMatch(client -> client.requestClass() != index || steady.test(client.source())))));
        put(result.summary(), all, allSteady);
        ofProcessor.forEach((index, totals) -> put(result.processor(index), totals, allSteady));
        round.memories.forEach(
                memory -> putMemory(result.memory(memory.load().node.index()), memory.load(), allSteady));
        var links = new LinkFigures(round);
        links.reportRates(result);
        if (allSteady) {
            all.putHops(result.summary());
            links.reportWaits(result);
            var flows = new FlowTimes(round);
            result.flows(flows::all);
            if (!load.hasReplies()) {
                flows.putLatencies(result);
            }
        }
    }

    private void add(Client client, Senders senders, boolean isFirstOfSource) {
        Times times = round.times();
        double[] there = times.inNetwork(client, 0);
        double[] atMemory = times.atMemories(client);
        double[] back = client.legs().size() > 1 ? times.inNetwork(client, 1) : new double[there.length];
        Totals ofItsClass = ofClass.computeIfAbsent(client.requestClass(), key -> new Totals());
        for (int sender = 0; sender < there.length; sender++) {
            double rate = round.rate(client.source(), sender);
            Totals own = ofProcessor.computeIfAbsent(senders.processors()[sender], key -> new Totals());
            for (Totals totals : List.of(all, own, ofSource.get(client.source()), ofItsClass)) {
                totals.add(client, rate, there[sender], atMemory[sender], back[sender]);
                if (isFirstOfSource || totals == ofItsClass) {
                    totals.addSender(senders.timings().get(sender), rate);
                }
            }
        }
        double hops = hopsOf(client);
        addUnloaded(client);
        List.of(all, ofSource.get(client.source()), ofItsClass).forEach(totals -> totals.addHops(hops));
    }

    private void addUnloaded(Client client) {
        double inNetwork = 0;
        double inMemory = 0;
        for (double[] times : client.loneTimes()) {
            for (int sender = 0; sender < times.length; sender++) {
                inNetwork += round.rate(client.source(), sender) * times[sender];
            }
        }
        for (MemoryNode node : graph.memories()) {
            inMemory += round.inflows.get(client.source()).flow()[node.index()] * client.unloadedTimeAt(node);
        }
        all.addUnloaded(inNetwork, inMemory);
        ofSource.get(client.source()).addUnloaded(inNetwork, inMemory);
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
        }
    }
}
