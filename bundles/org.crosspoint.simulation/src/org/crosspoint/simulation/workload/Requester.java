package org.crosspoint.simulation.workload;

/** Decides when the processors make requests. */
interface Requester {
    /** Schedules the first requests. */
    void start();

    /** One of a processor's transactions has ended, or was lost. */
    void ended(int processor);

    /** Whether it has held back requests that were due, because too many were under way. */
    default boolean hasOverflowed() {
        return false;
    }
}
