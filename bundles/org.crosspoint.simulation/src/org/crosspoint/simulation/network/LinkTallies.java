package org.crosspoint.simulation.network;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.model.value.Limits;
import org.crosspoint.simulation.kernel.World;
import org.crosspoint.simulation.statistics.Ledger;
import org.crosspoint.simulation.statistics.Table;
import org.crosspoint.simulation.statistics.Tally;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.SwitchNode;

/** What crosses each link. A link has one tally for each of its parts: classes of channel, or parallel links. */
public final class LinkTallies {
    private static final int MOST_PARTS = 3 * Limits.LINKS;

    private static final int MESSAGES = 0;
    private static final int BUSY = 1;
    private static final int WAITED = 2;
    private static final int PRESENT = 3;
    private static final int HELD = 4;

    /**
     * A part of a link.
     *
     * @param name what results call it; empty if they do not show it
     * @param channels its virtual channels; 0 if the network has none
     */
    public record Part(String name, int channels) {
        public static final Part PLAIN = new Part("", 0);
    }

    private final Graph graph;
    private final Ledger ledger;
    private final List<List<Part>> parts;
    private final int[] firstTally;
    private final Table table;

    /** @param parts by link */
    public LinkTallies(World world, List<List<Part>> parts) {
        graph = world.graph();
        ledger = world.ledger();
        this.parts = parts;
        Limits.require(parts.stream().mapToDouble(List::size).sum(), MOST_PARTS, "parallel links to simulate");
        firstTally = new int[parts.size() + 1];
        for (int link = 0; link < parts.size(); link++) {
            firstTally[link + 1] = firstTally[link] + parts.get(link).size();
        }
        table = ledger.table(count(), HELD + 1);
    }

    public int count() {
        return firstTally[parts.size()];
    }

    /** The tally of a link's first part; those of its other parts follow. */
    public int first(int link) {
        return firstTally[link];
    }

    /**
     * Enters a crossing.
     *
     * @param messages 1, or less for a piece of a message
     * @param busy the time for which it moved flits
     * @param service the time from the end of its wait to the end of its use of the link
     */
    public void crossed(int tally, double messages, double busy, double waited, double service) {
        table.add(tally, MESSAGES, messages);
        table.add(tally, BUSY, busy);
        table.add(tally, WAITED, waited * messages);
        table.add(tally, PRESENT, (waited + service) * messages);
    }

    /** Enters the time for which a message held a virtual channel. */
    public void held(int tally, double time) {
        table.add(tally, HELD, time);
    }

    public void report(ResultBuilder result, boolean steady) {
        graph.links().forEach(link -> report(link, result, steady));
        for (SwitchNode node : graph.switches()) {
            int from = firstTally[graph.firstOutgoing(node.vertex())];
            int to = firstTally[graph.firstOutgoing(node.vertex() + 1)];
            ledger.perCycle(table.over(from, to, MESSAGES)).into(result.switchNode(node.index()), Metrics.THROUGHPUT);
        }
        Tally[] between = graph.links().stream()
                .filter(link -> link.role() == Edge.Role.NETWORK)
                .map(link -> table.over(first(link.index()), first(link.index() + 1), BUSY))
                .toArray(Tally[]::new);
        Tally busy = counters -> {
            double sum = 0;
            for (Tally link : between) {
                sum += link.of(counters);
            }
            return sum;
        };
        ledger.ratio(busy, Ledger.TIME.times(between.length)).into(result.summary(), Metrics.LINK_UTILIZATION);
    }

    private void report(Edge link, ResultBuilder result, boolean steady) {
        int from = first(link.index());
        int to = first(link.index() + 1);
        List<Part> own = parts.get(link.index());
        IntFunction<Tally> occupancy =
                tally -> table.at(tally, HELD).times(1.0 / own.get(tally - from).channels());
        Tally busy = graph.isPerChannel(link)
                ? greatest(from, to, tally -> table.at(tally, BUSY))
                : table.over(from, to, BUSY);
        Figures.Builder figures = result.link(link.index());
        put(figures, from, to, busy, steady);
        if (own.get(0).channels() > 0) {
            ledger.perCycle(greatest(from, to, occupancy)).into(figures, Metrics.OCCUPANCY);
        }
        for (int tally = from; tally < to; tally++) {
            String name = own.get(tally - from).name();
            if (!name.isEmpty()) {
                Figures.Builder ofPart = result.channel(link.index(), name);
                put(ofPart, tally, tally + 1, table.at(tally, BUSY), steady);
                ledger.perCycle(occupancy.apply(tally)).into(ofPart, Metrics.OCCUPANCY);
            }
        }
    }

    private void put(Figures.Builder figures, int from, int to, Tally busy, boolean steady) {
        Tally messages = table.over(from, to, MESSAGES);
        ledger.perCycle(messages).into(figures, Metrics.THROUGHPUT);
        ledger.perCycle(busy).into(figures, Metrics.UTILIZATION);
        if (steady) {
            ledger.ratio(table.over(from, to, WAITED), messages).into(figures, Metrics.WAITING_TIME);
            ledger.perCycle(table.over(from, to, PRESENT)).into(figures, Metrics.QUEUE_LENGTH);
        }
    }

    private Tally greatest(int from, int to, IntFunction<Tally> ofPart) {
        return IntStream.range(from, to)
                .mapToObj(ofPart)
                .max(Comparator.comparingDouble(ledger::total))
                .orElseThrow();
    }
}
