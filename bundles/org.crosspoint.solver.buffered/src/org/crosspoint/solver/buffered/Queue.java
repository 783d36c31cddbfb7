package org.crosspoint.solver.buffered;

import java.util.ArrayList;
import java.util.List;

/**
 * A first-come, first-served server with unlimited room. A message waits for the work that is queued and for what is
 * left of that in service, without the part that is its own customer's (see {@link OwnLoad}).
 */
final class Queue {
    /** What serves. */
    enum Server {
        LINK,
        MEMORY,
        PROCESSOR
    }

    final Server server;

    /** The index of the link, memory or processor. A per-channel attachment has several queues on one link. */
    final int element;

    final List<Input> inputs = new ArrayList<>();

    /** The unknown: the service time of all the messages that wait. */
    double queuedWork;

    /** The queued work that follows from the waits, by Little's law. */
    double nextQueuedWork;

    double throughput;
    double load;

    /** The mean number of messages that wait. */
    double waiting;

    Queue(Server server, int element) {
        this.server = server;
        this.element = element;
    }

    /** Works out the waits from the rates of the inputs. */
    void evaluate(double assumedWork) {
        queuedWork = assumedWork;
        double residual = 0;
        for (Input input : inputs) {
            residual += input.residual();
        }
        throughput = 0;
        load = 0;
        waiting = 0;
        nextQueuedWork = 0;
        for (Input input : inputs) {
            input.findInService(residual);
            load += input.load();
            for (int direction = 0; direction < 2; direction++) {
                throughput += input.rate[direction];
                waiting += input.rate[direction] * input.inService[direction];
                nextQueuedWork += input.rate[direction] * input.inServiceWork[direction];
            }
        }
        waiting += throughput * queuedWork;
        nextQueuedWork += load * queuedWork;
    }

    /** The queued work that stays as it is only at a load of exactly 1, and grows above that. */
    double workForFullLoad() {
        return throughput == 0 ? 0 : queuedWork + (load - 1) * (queuedWork + load / throughput);
    }
}
