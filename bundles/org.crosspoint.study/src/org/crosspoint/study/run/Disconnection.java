package org.crosspoint.study.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.study.result.Impact;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Load;

/** Finds the traffic that the links in service cannot carry under any routing. */
final class Disconnection {
    private static final int MOST_NAMED = 4;

    private final Graph graph;

    /** For each endpoint, those with which it has lost traffic, in either direction. */
    private final BitSet[] lost;

    private long lostPairs;

    private Disconnection(Graph graph, Load load) {
        this.graph = graph;
        lost = new BitSet[graph.endpointCount()];
        Arrays.setAll(lost, endpoint -> new BitSet());
        BitSet[] reaching =
                IntStream.range(0, lost.length).mapToObj(this::reaching).toArray(BitSet[]::new);
        for (int processor = 0; processor < graph.processors().size(); processor++) {
            double[] shares = load.traffic().row(processor);
            double[] answered = load.answered().row(processor);
            for (MemoryNode memory : graph.memories()) {
                boolean joined = graph.isDirect(processor, memory.index())
                        || reaching[memory.vertex()].get(processor)
                                && (!load.hasReplies()
                                        || answered[memory.index()] == 0
                                        || reaching[processor].get(memory.vertex()));
                if (!joined && shares[memory.index()] > 0 && load.isActive(processor)) {
                    lostPairs++;
                    lost[processor].set(memory.vertex());
                    lost[memory.vertex()].set(processor);
                }
            }
        }
    }

    /** Empty if a path is left for every request and reply. */
    static Optional<Impact> find(Graph graph, Load load) {
        var found = new Disconnection(graph, load);
        return found.lostPairs == 0 ? Optional.empty() : Optional.of(found.describe());
    }

    /** The vertices from which a path leads to an endpoint. Only switches pass messages on. */
    private BitSet reaching(int endpoint) {
        var reached = new BitSet();
        for (var queue = new ArrayDeque<>(List.of(endpoint)); !queue.isEmpty(); ) {
            for (Edge link : graph.incoming(queue.remove())) {
                if (!reached.get(link.from()) && graph.isSwitch(link.from())) {
                    queue.add(link.from());
                }
                reached.set(link.from());
            }
        }
        return reached;
    }

    /** Takes the node that has lost most until all pairs are accounted for, which names the smaller side of a split. */
    private Impact describe() {
        var cutOff = new BitSet();
        var others = new BitSet();
        int[] left = Arrays.stream(lost).mapToInt(BitSet::cardinality).toArray();
        while (true) {
            int worst = IntStream.range(0, left.length)
                    .boxed()
                    .max(Comparator.comparingInt(node -> left[node]))
                    .orElseThrow();
            if (left[worst] <= 0) {
                break;
            }
            cutOff.set(worst);
            others.or(lost[worst]);
            lost[worst].stream().forEach(other -> left[other]--);
            left[worst] = 0;
        }
        others.andNot(cutOff);
        String loss = String.format(
                Locale.ROOT,
                "cuts off %s%s (%,d %s)",
                some(cutOff),
                others.isEmpty() ? "" : " from " + some(others),
                lostPairs,
                lostPairs == 1 ? "pair" : "pairs");
        return Impact.withoutRoute(
                lostPairs, cutOff.stream().mapToObj(this::name).toList(), loss);
    }

    private String some(BitSet endpoints) {
        int count = endpoints.cardinality();
        return endpoints.stream().limit(MOST_NAMED).mapToObj(this::name).collect(Collectors.joining(", "))
                + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "");
    }

    private String name(int endpoint) {
        return graph.refAt(endpoint).name();
    }
}
