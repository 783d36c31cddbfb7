package org.crosspoint.simulation.workload;

import java.util.List;
import org.crosspoint.simulation.kernel.Message;

/** Decides when the processors make requests. */
interface Requester {
    /** Schedules the first requests. */
    void start();

    /** A transaction has ended, or was lost. Its message is back in the pool, so read it before taking one. */
    void ended(Message message);

    /** The source of each stream; empty if the workload has none. */
    default List<StreamSource> streams() {
        return List.of();
    }

    /** Whether it has held back requests that were due, because too many were under way. */
    default boolean hasOverflowed() {
        return false;
    }
}
