package org.crosspoint.solver.buffered;

import java.util.List;

/**
 * What one customer of a processor brings to one queue in a round trip. A customer never waits for itself, so this is
 * taken from what it finds there (Schweitzer's approximation; Wagner, eq. 2).
 */
final class OwnLoad {
    /** A customer's visits through one input, by {@link Direction}. */
    record Visits(Input input, double[] count) {}

    final Queue queue;
    private final Visits[] parts;
    private double visits;
    private double work;

    /** Its own work in service, per round trip a cycle, summed over its visits and over its work. */
    private double inService;

    private double inServiceWork;

    OwnLoad(Queue queue, List<Visits> byInput) {
        this.queue = queue;
        parts = byInput.toArray(Visits[]::new);
        double residual = 0;
        for (Visits part : parts) {
            Overlap overlap = part.input().overlap;
            for (int direction = 0; direction < 2; direction++) {
                double count = part.count()[direction];
                visits += count;
                work += count * overlap.time()[direction];
                residual += count * overlap.residual()[direction];
                for (int served = 0; served < 2; served++) {
                    inService -= count * part.count()[served] * overlap.spared()[served][direction];
                    inServiceWork -= count * part.count()[served] * overlap.sparedWork()[served][direction];
                }
            }
        }
        inService += visits * residual;
        inServiceWork += work * residual;
    }

    /**
     * Takes the customers' own part out of the queue's totals.
     *
     * @param frequency one customer's round trips per cycle
     * @return the time that this saves in a round trip
     */
    double remove(double frequency, int customers) {
        double found = work * queue.queuedWork - frequency * inServiceWork;
        for (Visits part : parts) {
            found += part.count()[0] * part.input().inServiceWork[0] + part.count()[1] * part.input().inServiceWork[1];
        }
        // Its queued work is its work times its wait, which in turn lacks that queued work.
        double ownQueuedWork = frequency * found / (1 + frequency * work);
        double saved = visits * ownQueuedWork + frequency * inService;
        queue.waiting -= customers * frequency * saved;
        queue.nextQueuedWork -= customers * frequency * (work * ownQueuedWork + frequency * inServiceWork);
        return saved;
    }
}
