package org.crosspoint.simulation.wormhole;

/** The credits that a router with a speed-up has yet to send back over a link, which takes those of one step a cycle. */
final class CreditQueue {
    private long lastStep = -1;
    private long lastCycle = -1;

    /** Takes a credit that is freed in a step of a cycle, and returns the cycle in which it is sent. */
    long add(long step, long cycle) {
        if (step != lastStep) {
            lastStep = step;
            lastCycle = Math.min(Math.max(cycle, lastCycle + 1), cycle + OutputQueue.MOST_FLITS);
        }
        return lastCycle;
    }
}
