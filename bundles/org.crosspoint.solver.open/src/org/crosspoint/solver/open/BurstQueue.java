package org.crosspoint.solver.open;

import org.crosspoint.topology.load.Timing;

/**
 * What on-off senders add to the wait in one queue.
 *
 * @param others to that of any message
 * @param own to that of their own, which come when the queue is at its longest
 */
record BurstQueue(double others, double own) {
    static final BurstQueue NONE = new BurstQueue(0, 0);

    private static final int HALVINGS = 24;

    /**
     * Equation 20.
     *
     * @param load of the queue
     * @param ownLoad the part of that which these senders ask for
     * @param senders how many equal ones they amount to
     */
    static BurstQueue of(double load, double service, double ownLoad, double senders, Timing.Bursts bursts) {
        boolean fixed = bursts.start().isPresent();
        double count = fixed ? 1 : Math.max(1, senders);
        // The time over which a sender remembers its state. What is left of a fixed burst is half as long.
        double memory = bursts.burstTime() * bursts.idleTime() / bursts.period() * (fixed ? 0.5 : 1);
        double each = ownLoad / count;
        double surge = each * (1 / bursts.shareOn() - 1);
        double spare = Math.max(1e-6, 1 - load);
        double smooth = service / 2 / spare;
        double low = 0;
        double high = memory * surge;
        for (int step = 0; step < HALVINGS; step++) {
            double excess = (low + high) / 2;
            double rest = smooth + (count - 1) * each * excess / spare;
            double idleWhileOn = spare * rest / (rest + excess * (1 + each / spare));
            if (excess > memory * (surge - spare + idleWhileOn)) {
                high = excess;
            } else {
                low = excess;
            }
        }
        double others = ownLoad * low / spare;
        return new BurstQueue(others, others + low);
    }
}
