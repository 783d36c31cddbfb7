package org.crosspoint.solver.crossbar;

import java.util.Arrays;

/** The packets that a departure leaves behind: Makrucki and Mudge's imbedded Markov chain. */
final class DepartureChain {
    /** With a smaller chance of no arrival in a service, the queue is full at every departure, to all digits. */
    private static final double ALWAYS_FULL = 1e-150;

    private static final double RESCALE_ABOVE = 1e100;

    private DepartureChain() {}

    /**
     * Eq. 4 and 5, for states 0 to the limit. It balances the flow across each level, which has no subtraction; the
     * elimination of eq. 7 loses every probability below about 1e-14.
     */
    static double[] solve(ArrivalCounts arrivals, int limit) {
        double[] state = new double[limit + 1];
        if (arrivals.exactly(0) < ALWAYS_FULL) {
            state[limit] = 1;
            return state;
        }
        state[0] = 1;
        int lowest = 0;
        for (int level = 1; level <= limit; level++) {
            double upwards = state[0] * arrivals.moreThan(level - 1);
            for (int from = level - 1; from >= Math.max(1, lowest) && arrivals.moreThan(level - from) > 0; from--) {
                upwards += state[from] * arrivals.moreThan(level - from);
            }
            state[level] = upwards / arrivals.exactly(0);
            if (state[level] > RESCALE_ABOVE) {
                divide(state, lowest, level, state[level]);
                while (state[lowest] == 0) {
                    lowest++;
                }
            }
        }
        divide(state, lowest, limit, Arrays.stream(state).sum());
        return state;
    }

    private static void divide(double[] state, int first, int last, double divisor) {
        for (int i = first; i <= last; i++) {
            state[i] /= divisor;
        }
    }
}
