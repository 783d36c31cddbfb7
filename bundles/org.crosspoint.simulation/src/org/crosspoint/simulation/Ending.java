package org.crosspoint.simulation;

import java.util.List;
import org.crosspoint.simulation.network.Transport.LinkChannel;

/** How a run ended. */
sealed interface Ending {
    /**
     * It measured a steady state.
     *
     * @param precision the worst of the summary's main figures
     * @param trusted whether the batches were long enough for their intervals to hold
     */
    record Steady(double precision, boolean trusted) implements Ending {}

    /** @param certain false if the queues were still growing at the end, but might yet have settled */
    record Saturated(boolean certain) implements Ending {}

    /**
     * The ending of a workload of streams, each of which has a steady state or lacks one.
     *
     * @param whole steady or saturated
     */
    record OfStreams(Ending whole, List<StreamWatch> steady, List<StreamWatch> saturated) implements Ending {}

    record Deadlocked(List<LinkChannel> cycle) implements Ending {}

    /** @param reason sentences on why it has no figures */
    record Unsettled(String reason) implements Ending {}
}
