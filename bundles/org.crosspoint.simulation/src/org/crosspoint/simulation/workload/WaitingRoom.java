package org.crosspoint.simulation.workload;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crosspoint.model.Arbitration;
import org.crosspoint.simulation.kernel.Message;
import org.crosspoint.simulation.kernel.MessageQueue;
import org.crosspoint.simulation.network.Arbiter;
import org.crosspoint.simulation.network.RankedQueue;
import org.crosspoint.topology.load.MessageClass;

/** The requests that wait for one memory, and the order in which it takes them. */
interface WaitingRoom {
    void add(Message message);

    /** Call only if a request waits. */
    Message take();

    /** @param cost the share of the memory's time that a request takes, in any unit */
    static WaitingRoom of(Arbitration arbitration, List<MessageClass> classes, ToDoubleFunction<Message> cost) {
        Arbiter arbiter = Arbiter.of(arbitration, classes, 0, message -> message.created);
        return arbiter == null ? new ByArrival() : new ByRank(arbiter, cost);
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

    /** By priority, weight or age. */
    final class ByRank extends RankedQueue implements WaitingRoom {
        ByRank(Arbiter arbiter, ToDoubleFunction<Message> cost) {
            super(arbiter, cost);
        }
    }
}
