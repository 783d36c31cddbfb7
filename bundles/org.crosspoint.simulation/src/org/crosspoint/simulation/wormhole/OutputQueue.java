package org.crosspoint.simulation.wormhole;

/**
 * The flits between a crossbar that can pass several in a cycle and a link that takes one. They leave in order and already
 * have their credits, so the cycle in which each will leave is known when it enters the crossbar.
 */
final class OutputQueue {
    /** Credits bound the queue sooner, unless the buffers at the far end are deeper than this. */
    static final int MOST_FLITS = 4096;

    private final Speedup speedup;
    private final int traversal;
    private long freeAt;
    private long lastWait;

    /** @param traversal the steps from leaving an input buffer to reaching this queue */
    OutputQueue(Speedup speedup, int traversal) {
        this.speedup = speedup;
        this.traversal = traversal;
    }

    boolean isFull(long step) {
        return freeAt - reachedIn(step) >= MOST_FLITS;
    }

    /** Takes a flit that leaves its input buffer in a step, and returns the cycle in which it enters the link. */
    long add(long step) {
        long reached = reachedIn(step);
        lastWait = Math.max(0, freeAt - reached);
        freeAt = reached + lastWait + 1;
        return reached + lastWait;
    }

    /** The cycles that the latest flit will spend behind others. */
    long lastWait() {
        return lastWait;
    }

    private long reachedIn(long step) {
        return traversal == 0 ? speedup.cycleOf(step) : speedup.cycleOf(step + traversal - 1) + 1;
    }
}
