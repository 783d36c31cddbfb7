package org.crosspoint.simulation.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.crosspoint.simulation.kernel.Message;

/** The messages that wait for a link or memory, in the order of an arbiter. Equals keep the order of their arrival. */
public class RankedQueue {
    private static final Comparator<Entry> ORDER =
            Comparator.comparingDouble(Entry::age).thenComparingLong(Entry::number);

    private final Arbiter arbiter;
    private final ToDoubleFunction<Message> cost;
    private final List<PriorityQueue<Entry>> byClass = new ArrayList<>();
    private long arrivals;
    private int size;

    private record Entry(Message message, double age, long number) {}

    /** @param cost the time that a message takes of what it waits for, in any unit */
    public RankedQueue(Arbiter arbiter, ToDoubleFunction<Message> cost) {
        this.cost = cost;
        this.arbiter = arbiter;
    }

    boolean isEmpty() {
        return size == 0;
    }

    public void add(Message message) {
        while (byClass.size() <= message.trafficClass) {
            byClass.add(new PriorityQueue<>(ORDER));
        }
        byClass.get(message.trafficClass)
                .add(new Entry(message, arbiter.ranksByClass() ? 0 : arbiter.rank(message), arrivals++));
        size++;
    }

    public Message take() {
        int best = -1;
        for (int i = 0; i < byClass.size(); i++) {
            if (!byClass.get(i).isEmpty()
                    && (best < 0
                            || isBefore(
                                    byClass.get(i).element(), byClass.get(best).element()))) {
                best = i;
            }
        }
        Message first = byClass.get(best).remove().message();
        arbiter.charge(first, cost.applyAsDouble(first));
        size--;
        return first;
    }

    private boolean isBefore(Entry one, Entry other) {
        double difference = arbiter.rank(one.message()) - arbiter.rank(other.message());
        return difference < 0 || difference == 0 && one.number() < other.number();
    }
}
