package org.crosspoint.analysis.diagnosis;

/** The M/M/1 queue, as a yardstick for loads. */
final class Queues {
    /** The load from which a queue is long, and grows steeply. */
    static final double LONG = 0.8;

    /** Fuller than this, a queue is limited by the sources that feed it rather than by its load. */
    private static final double FULL = 0.99;

    private Queues() {}

    /** The mean number that wait or are served. */
    static double present(double load) {
        double capped = Math.min(load, FULL);
        return capped / (1 - capped);
    }

    static double waiting(double load) {
        return Math.min(load, FULL) * present(load);
    }
}
