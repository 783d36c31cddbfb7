package org.crosspoint.solver.open;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.crosspoint.topology.load.Destinations;
import org.crosspoint.topology.load.StreamLoad;
import org.crosspoint.topology.load.Traffic;

/** Where the requests of some senders go. */
interface Pattern {
    /** By sender, the share of its requests that a memory takes; empty if none sends to it. */
    double[] column(int memory);

    /** By memory, the share of one sender's requests. */
    double[] row(int sender);

    record ToOne(int memory, int memories, int senders) implements Pattern {
        @Override
        public double[] column(int asked) {
            return DoubleStream.generate(() -> 1)
                    .limit(asked == memory ? senders : 0)
                    .toArray();
        }

        @Override
        public double[] row(int sender) {
            double[] row = new double[memories];
            row[memory] = 1;
            return row;
        }
    }

    final class OfTraffic implements Pattern {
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

    final class OfStream implements Pattern {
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
