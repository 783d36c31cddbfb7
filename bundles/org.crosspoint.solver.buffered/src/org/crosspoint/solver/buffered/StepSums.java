package org.crosspoint.solver.buffered;

import java.util.Arrays;

/** A sum for each step, which can be listed and cleared in the time of those that were used. */
final class StepSums {
    private final double[] sums;
    private final int[] used;
    private int usedCount;

    StepSums(Steps steps) {
        sums = new double[steps.count()];
        used = new int[steps.count()];
    }

    void add(int step, double amount) {
        if (sums[step] == 0 && amount > 0) {
            used[usedCount++] = step;
        }
        sums[step] += amount;
    }

    double get(int step) {
        return sums[step];
    }

    /** The steps whose sum is not 0. */
    int[] used() {
        return Arrays.copyOf(used, usedCount);
    }

    void clear() {
        while (usedCount > 0) {
            sums[used[--usedCount]] = 0;
        }
    }
}
