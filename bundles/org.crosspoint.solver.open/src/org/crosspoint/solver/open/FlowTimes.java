package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.FlowResult;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.routing.RouteTree;

/** The times of each pair of processor and memory, over all the streams between them. */
final class FlowTimes {
    private final Round round;
    private final Model model;
    private final Graph graph;

    FlowTimes(Round round) {
        this.round = round;
        model = round.model;
        graph = model.scenario().graph();
    }

    /** Requests are summed by memory but listed by processor, so their times are kept while the stream is read. */
    Stream<FlowResult> all() {
        var outward = new IdentityHashMap<Client, Map<Integer, double[]>>();
        var clientsOf = new TreeMap<Integer, List<Client>>();
        for (Client client : model.clients()) {
            var byMemory = new HashMap<Integer, double[]>();
            forEachMemory(client, byMemory::put);
            outward.put(client, byMemory);
            IntStream.of(client.senders().processors())
                    .forEach(processor -> clientsOf
                            .computeIfAbsent(processor, key -> new ArrayList<>())
                            .add(client));
        }
        var replyDelays = new IdentityHashMap<Client, RouteSums>();
        return clientsOf.entrySet().stream().flatMap(entry -> {
            var byMemory = new TreeMap<Integer, Totals>();
            for (Client client : entry.getValue()) {
                IntToDoubleFunction back = client.legs().size() == 1
                        ? vertex -> 0
                        : along(
                                client,
                                1,
                                replyDelays.computeIfAbsent(
                                        client, key -> round.times().delays(key, 1)),
                                model.scenario().routes().towards(entry.getKey()));
                add(client, entry.getKey(), Objects.requireNonNull(outward.get(client)), back, byMemory);
            }
            return byMemory.entrySet().stream().map(flow -> resultOf(entry.getKey(), flow.getKey(), flow.getValue()));
        });
    }

    private void add(
            Client client,
            int processor,
            Map<Integer, double[]> outward,
            IntToDoubleFunction back,
            Map<Integer, Totals> byMemory) {
        int sender = Arrays.binarySearch(client.senders().processors(), processor);
        double[] row = client.senders().pattern().row(sender);
        outward.forEach((memory, there) -> {
            if (row[memory] > 0) {
                MemoryNode node = graph.memories().get(memory);
                byMemory.computeIfAbsent(memory, key -> new Totals())
                        .add(
                                client,
                                row[memory] * round.rate(client.source(), sender),
                                there[sender],
                                round.times().atMemory(client, node),
                                graph.isDirect(processor, memory) ? 0 : back.applyAsDouble(node.vertex()));
            }
        });
    }

    private FlowResult resultOf(int processor, int memory, Totals totals) {
        var figures = new Figures.Builder();
        totals.putTimes(figures, model.scenario().load());
        totals.putRates(figures, graph);
        return new FlowResult(
                graph.processors().get(processor).ref(),
                graph.memories().get(memory).ref(),
                figures.build());
    }

    /** Gives, for each memory that a client sends to, the way there by sender. */
    private void forEachMemory(Client client, BiConsumer<Integer, double[]> action) {
        Leg leg = client.legs().get(0);
        RouteSums delays = round.times().delays(client, 0);
        leg.forEachTree(Run.DEFAULT, (tree, memory, shares) -> {
            IntToDoubleFunction from = along(client, 0, delays, tree);
            double[] there = new double[shares.length];
            Arrays.setAll(there, sender -> shares[sender] > 0 ? from.applyAsDouble(leg.origin(sender)) : 0);
            action.accept(memory, there);
        });
    }

    private IntToDoubleFunction along(Client client, int leg, RouteSums delays, RouteTree tree) {
        IntToDoubleFunction lone = model.journeys().times(client.legs().get(leg), tree);
        IntToDoubleFunction delayed = delays.towards(tree);
        return vertex -> lone.applyAsDouble(vertex) + delayed.applyAsDouble(vertex);
    }
}
