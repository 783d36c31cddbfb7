package org.crosspoint.solver.wormhole;

import java.util.Arrays;

/**
 * The sums of eq. 7 and 8 for every turn. Each is kept for requests and replies, weighted by visits (eq. 7) and by
 * throughput (eq. 8): the weight itself, and the weighted delay of the header on each channel from this one onwards.
 */
final class TurnSums {
    static final int BY_VISITS = 0;
    static final int BY_THROUGHPUT = 2;

    /** A weighting plus a direction selects one of this many sums, which lie side by side. */
    static final int WEIGHTS = 4;

    private final int horizon;
    private final double[] sums;

    TurnSums(int turns, int horizon) {
        this.horizon = horizon;
        sums = new double[turns * (horizon + 1) * WEIGHTS];
    }

    /** The channels ahead that matter: no message is longer, or no route is. */
    int horizon() {
        return horizon;
    }

    void clear() {
        Arrays.fill(sums, 0);
    }

    double weight(int turn, int weighting) {
        return sums[turn * (horizon + 1) * WEIGHTS + weighting];
    }

    /** The weighted time, beyond one cycle, that headers spend on the channel some steps ahead. */
    double delay(int turn, int weighting, int ahead) {
        return ahead < horizon ? sums[(turn * (horizon + 1) + ahead + 1) * WEIGHTS + weighting] : 0;
    }

    /** Adds a share of the four weights at {@code from}, with the delays of a header that takes this turn. */
    void add(int turn, double[] weights, int from, double share, double[] delays, int firstDelay, int count) {
        double a = weights[from] * share;
        double b = weights[from + 1] * share;
        double c = weights[from + 2] * share;
        double d = weights[from + 3] * share;
        int at = turn * (horizon + 1) * WEIGHTS;
        sums[at] += a;
        sums[at + 1] += b;
        sums[at + 2] += c;
        sums[at + 3] += d;
        for (int i = 0; i < count; i++) {
            double delay = delays[firstDelay + i];
            at += WEIGHTS;
            sums[at] += a * delay;
            sums[at + 1] += b * delay;
            sums[at + 2] += c * delay;
            sums[at + 3] += d * delay;
        }
    }
}
