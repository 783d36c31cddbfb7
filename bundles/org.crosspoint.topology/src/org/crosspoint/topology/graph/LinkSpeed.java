package org.crosspoint.topology.graph;

/**
 * What its width and clock make of a link. Times are in cycles of the network's clock.
 *
 * @param bandwidth its width times its clock, in flits a cycle
 * @param clock its cycles in one of the network's
 * @param ownLatency its {@code linkLatency} as the model states it, in its own cycles
 * @param crossings the time that a flit takes to change clocks at its two ends
 * @param crossingsBack the same for a credit
 */
public record LinkSpeed(double bandwidth, double clock, double ownLatency, double crossings, double crossingsBack) {
    /** That of a link with the network's width and clock, between switches with the same. */
    public static LinkSpeed ordinary(double latency) {
        return new LinkSpeed(1, 1, latency, 0, 0);
    }

    public boolean isOrdinary() {
        return bandwidth == 1 && clock == 1 && crossings == 0;
    }

    /** How much later than its first part the whole of a flit has crossed; 0 unless the link is narrower than a flit. */
    public double serialisation() {
        return Math.max(0, 1 / bandwidth - 1 / clock);
    }
}
