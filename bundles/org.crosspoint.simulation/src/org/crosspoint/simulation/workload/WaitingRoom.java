package org.crosspoint.simulation.workload;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.crosspoint.model.Arbitration;
import org.crosspoint.simulation.kernel.Message;
import org.crosspoint.simulation.kernel.MessageQueue;
import org.crosspoint.topology.load.MessageClass;

/** The requests that wait for one memory, and the order in which it takes them. */
interface WaitingRoom {
    void add(Message message);

    /** Call only if a request waits. */
    Message take();

    /** @param cost the share of the memory's time that a request takes, in any unit */
    static WaitingRoom of(Arbitration arbitration, List<MessageClass> classes, ToDoubleFunction<Message> cost) {
        return switch (arbitration) {
            case ROUND_ROBIN -> new ByArrival();
            case PRIORITY ->
                new ByRank(message -> -classes.get(message.trafficClass).priority());
            case OLDEST -> new ByRank(message -> message.created);
            case WEIGHTED -> new ByWeight(classes, cost);
        };
    }

    /** First come, first served. */
    final class ByArrival implements WaitingRoom {
        private final MessageQueue queue = new MessageQueue();

        @Override
        public void add(Message message) {
            queue.add(message);
        }

        @Override
        public Message take() {
            return queue.removeFirst();
        }
    }

    /** The lowest rank first, and equals in the order of arrival. */
    final class ByRank implements WaitingRoom {
        private record Entry(double rank, long number, Message message) {}

        private final PriorityQueue<Entry> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Entry::rank).thenComparingLong(Entry::number));
        private final ToDoubleFunction<Message> rank;
        private long arrivals;

        ByRank(ToDoubleFunction<Message> rank) {
            this.rank = rank;
        }

        @Override
        public void add(Message message) {
            queue.add(new Entry(rank.applyAsDouble(message), arrivals++, message));
        }

        @Override
        public Message take() {
            return queue.remove().message();
        }
    }

    /** Start-time fair queueing (Goyal, Vin and Cheng): a class that was idle has saved nothing up. */
    final class ByWeight implements WaitingRoom {
        private final List<MessageClass> classes;
        private final ToDoubleFunction<Message> cost;
        private final MessageQueue[] queues;

        /** By class: the virtual time at which its next request is due. */
        private final double[] due;

        private double virtualTime;

        ByWeight(List<MessageClass> classes, ToDoubleFunction<Message> cost) {
            this.classes = classes;
            this.cost = cost;
            queues = new MessageQueue[classes.size()];
            Arrays.setAll(queues, unused -> new MessageQueue());
            due = new double[queues.length];
        }

        @Override
        public void add(Message message) {
            due[message.trafficClass] = Math.max(due[message.trafficClass], virtualTime);
            queues[message.trafficClass].add(message);
        }

        @Override
        public Message take() {
            int chosen = -1;
            for (int one = 0; one < queues.length; one++) {
                if (!queues[one].isEmpty() && (chosen < 0 || due[one] < due[chosen])) {
                    chosen = one;
                }
            }
            Message message = queues[chosen].removeFirst();
            virtualTime = due[chosen];
            due[chosen] += cost.applyAsDouble(message) / classes.get(chosen).weight();
            return message;
        }
    }
}
