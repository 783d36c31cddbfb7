package org.crosspoint.topology.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosspoint.topology.graph.Graph;

/** An amount, such as requests or flits per cycle, that streams put between each processor and each memory. */
public final class Demand {
    private final double[] totals;
    private final Traffic shares;

    private record Part(double amount, Destinations destinations) {}

    /** @param amount what each source of a stream has of it */
    public Demand(Graph graph, List<StreamLoad> streams, ToDoubleFunction<StreamLoad> amount) {
        totals = new double[graph.processors().size()];
        var parts = new ArrayList<List<Part>>();
        graph.processors().forEach(unused -> parts.add(new ArrayList<>()));
        for (StreamLoad stream : streams) {
            double each = amount.applyAsDouble(stream);
            for (StreamLoad.Sender sender : each > 0 ? stream.senders() : List.<StreamLoad.Sender>of()) {
                totals[sender.processor()] += each;
                parts.get(sender.processor()).add(new Part(each, sender.destinations()));
            }
        }
        int memories = graph.memories().size();
        double[] spread = new double[totals.length];
        var extra = new ArrayList<TreeMap<Integer, Double>>();
        var even = new IdentityHashMap<Destinations, Boolean>();
        for (int processor = 0; processor < totals.length; processor++) {
            var row = new TreeMap<Integer, Double>();
            for (Part part : parts.get(processor)) {
                double share = part.amount() / totals[processor];
                Destinations to = part.destinations();
                if (to.count() == memories && even.computeIfAbsent(to, Demand::isEven)) {
                    spread[processor] += share / memories;
                } else {
                    IntStream.range(0, to.count())
                            .forEach(i -> row.merge(to.memory(i), share * to.share(i), Double::sum));
                }
            }
            extra.add(row);
        }
        int[] spared = new int[totals.length];
        Arrays.fill(spared, -1);
        shares = new Traffic(memories, spread, spared, extra);
    }

    /** A new array of each processor's amount. */
    public double[] totals() {
        return totals.clone();
    }

    /** How each processor's amount divides among the memories. */
    public Traffic shares() {
        return shares;
    }

    private static boolean isEven(Destinations to) {
        return IntStream.range(1, to.count()).allMatch(place -> to.share(place) == to.share(0));
    }
}
