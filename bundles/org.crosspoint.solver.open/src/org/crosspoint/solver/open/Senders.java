package org.crosspoint.solver.open;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.crosspoint.model.ProcessorService;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.load.Destinations;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.StreamLoad;
import org.crosspoint.topology.load.Timing;
import org.crosspoint.topology.load.Traffic;
import org.crosspoint.topology.load.TransactionType;

/**
 * The sources of one stream, or all those of a workload without streams. Arrays and lists are by sender.
 *
 * @param timings all open or all closed. The rate of an open one is that at a load factor of 1.
 */
record Senders(
        Optional<ElementRef> stream,
        int[] processors,
        List<Timing> timings,
        List<TransactionType> transactions,
        Pattern pattern,
        Optional<Timing.Bursts> bursts) {
    /** Stands for a rate of 0, so that a silent sender still has routes and times. */
    static final double SILENT = 1e-30;

    /** Where the requests go. */
    interface Pattern {
        /** By sender, the share of its requests that a memory takes; empty if none sends to it. */
        double[] column(int memory);

        /** By memory, the share of one sender's requests. */
        double[] row(int sender);
    }

    static List<Senders> of(Scenario scenario) {
        Load load = scenario.load();
        int memories = scenario.graph().memories().size();
        return load.streams().isEmpty()
                ? List.of(ofPlain(load, scenario.graph().processors().size()))
                : load.streams().stream()
                        .map(stream -> ofStream(stream, memories))
                        .toList();
    }

    int count() {
        return processors.length;
    }

    boolean isClosed() {
        return !timings.isEmpty() && timings.get(0) instanceof Timing.Closed;
    }

    /** The same senders, but an open one stops while so many of its requests are under way. */
    Senders withWindow(int requests) {
        List<Timing> limited = timings.stream()
                .map(timing -> timing instanceof Timing.Open open
                        ? new Timing.Closed(requests, 1 / open.rate(), ProcessorService.FCFS)
                        : timing)
                .toList();
        return new Senders(stream, processors, limited, transactions, pattern, bursts);
    }

    private static Senders ofPlain(Load load, int processorCount) {
        int[] active = IntStream.range(0, processorCount).filter(load::isActive).toArray();
        List<Timing> timings = IntStream.of(active)
                .mapToObj(processor -> timingOf(load.sources(), processor))
                .toList();
        return new Senders(
                Optional.empty(),
                active,
                timings,
                load.transactions(),
                new OfTraffic(load.traffic(), active),
                Optional.empty());
    }

    private static Timing timingOf(Sources sources, int processor) {
        if (sources instanceof Sources.Closed closed) {
            return new Timing.Closed(
                    closed.outstanding().get(processor), closed.thinkTime().get(processor), closed.service());
        }
        var open = (Sources.Open) sources;
        return new Timing.Open(open.shape().get(processor), open.arrivalScv().get(processor), Optional.empty());
    }

    private static Senders ofStream(StreamLoad stream, int memories) {
        Timing timing = stream.timing() instanceof Timing.Open open
                ? new Timing.Open(Math.max(SILENT, open.rate()), open.arrivalScv(), open.bursts())
                : stream.timing();
        return new Senders(
                Optional.of(stream.ref()),
                stream.senders().stream().mapToInt(StreamLoad.Sender::processor).toArray(),
                Collections.nCopies(stream.senders().size(), timing),
                stream.transactions(),
                new OfStream(stream.senders(), memories),
                timing instanceof Timing.Open open ? open.bursts() : Optional.empty());
    }

    private static final class OfTraffic implements Pattern {
        /** Columns are kept up to about 16 MB. */
        private static final int MOST_KEPT_CELLS = 2_000_000;

        private final Traffic traffic;
        private final int[] processors;
        private final Map<Integer, double[]> columns = new ConcurrentHashMap<>();

        OfTraffic(Traffic traffic, int[] processors) {
            this.traffic = traffic;
            this.processors = processors;
        }

        @Override
        public double[] column(int memory) {
            return (long) memory * processors.length < MOST_KEPT_CELLS
                    ? columns.computeIfAbsent(memory, this::gather)
                    : gather(memory);
        }

        private double[] gather(int memory) {
            double[] all = traffic.column(memory);
            double[] column = new double[processors.length];
            double sum = 0;
            for (int sender = 0; sender < column.length; sender++) {
                column[sender] = all[processors[sender]];
                sum += column[sender];
            }
            return sum > 0 ? column : new double[0];
        }

        @Override
        public double[] row(int sender) {
            return traffic.row(processors[sender]);
        }
    }

    private static final class OfStream implements Pattern {
        private final List<StreamLoad.Sender> senders;
        private final int memories;
        private final Map<Integer, double[]> columns = new HashMap<>();

        OfStream(List<StreamLoad.Sender> senders, int memories) {
            this.senders = senders;
            this.memories = memories;
            for (int sender = 0; sender < senders.size(); sender++) {
                Destinations destinations = senders.get(sender).destinations();
                for (int place = 0; place < destinations.count(); place++) {
                    columns.computeIfAbsent(destinations.memory(place), key -> new double[senders.size()])[sender] =
                            destinations.share(place);
                }
            }
        }

        @Override
        public double[] column(int memory) {
            return columns.getOrDefault(memory, new double[0]);
        }

        @Override
        public double[] row(int sender) {
            double[] row = new double[memories];
            Destinations destinations = senders.get(sender).destinations();
            for (int place = 0; place < destinations.count(); place++) {
                row[destinations.memory(place)] = destinations.share(place);
            }
            return row;
        }
    }
}
