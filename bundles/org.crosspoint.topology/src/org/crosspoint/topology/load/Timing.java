package org.crosspoint.topology.load;

import java.util.Optional;
import java.util.OptionalDouble;
import org.crosspoint.model.ProcessorService;
import org.crosspoint.topology.trace.TraceSummary;

/** When each source of a stream makes its requests. Times are in cycles. */
public sealed interface Timing {
    /**
     * Requests come at a rate.
     *
     * @param rate the mean requests of each source per cycle, the workload's loadFactor included
     */
    record Open(double rate, double arrivalScv, Optional<Bursts> bursts) implements Timing {
        /** The rate while a source is on. */
        public double peakRate() {
            return rate / bursts.map(Bursts::shareOn).orElse(1.0);
        }
    }

    /** Each source has a population of requests. */
    record Closed(int outstanding, double thinkTime, ProcessorService service) implements Timing {}

    /**
     * A trace is replayed. The stream's transactions are the kinds of the summary, in their order.
     *
     * @param summary for Crosspoint's own simulator; it is not API
     * @param speed what its times are divided by, which is the workload's loadFactor; at 0 nothing is sent
     */
    record Replay(TraceSummary summary, double speed) implements Timing {
        /** The time of its last packet. */
        public double duration() {
            return speed > 0 ? summary.lastTime() / speed : 0;
        }
    }

    /**
     * A source is on and off in turn.
     *
     * @param start when the first burst starts, if all have exactly their lengths; empty if the lengths are geometric
     */
    record Bursts(double burstTime, double idleTime, OptionalDouble start) {
        public double period() {
            return burstTime + idleTime;
        }

        public double shareOn() {
            return burstTime / period();
        }
    }
}
