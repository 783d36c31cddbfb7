package org.crosspoint.solver.buffered;

/**
 * The least time between two messages from one input: {@code fixed + perFlit} times the length of the later one.
 *
 * @param scv that of the upstream link's service time; an exponential link spaces nothing
 */
record Spacing(double fixed, double perFlit, double scv) {
    static final Spacing NONE = new Spacing(0, 0, 0);

    /** A processor or memory hands over one message a cycle. */
    static final Spacing ONE_CYCLE = new Spacing(1, 0, 0);

    /** A header follows the tail before it, which has then left the next wormhole link too. */
    static final Spacing COMPLETE = new Spacing(Double.MAX_VALUE, 0, 0);

    double gap(int flits) {
        return fixed + perFlit * flits;
    }
}
