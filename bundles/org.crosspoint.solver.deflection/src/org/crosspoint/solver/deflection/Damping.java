package org.crosspoint.solver.deflection;

/** The share of each update that is taken. It halves whenever the iteration swings without settling. */
final class Damping {
    private static final int WINDOW = 40;
    private static final int SWINGS = 3;
    private static final double LEAST_SHARE = 1.0 / 32;

    private double share = 0.5;
    private int steps;
    private int reversals;
    private double lastValue;
    private double lastChange;
    private double largest;
    private double largestBefore = Double.POSITIVE_INFINITY;

    double share() {
        return share;
    }

    /** Notes a step: a value that shows its direction, and how far it is from the solution. */
    void observe(double value, double residual) {
        double change = value - lastValue;
        reversals += change * lastChange < 0 ? 1 : 0;
        lastValue = value;
        lastChange = change;
        largest = Math.max(largest, residual);
        if (++steps % WINDOW == 0) {
            if (reversals >= SWINGS && largest > largestBefore / 2) {
                share = Math.max(LEAST_SHARE, share / 2);
            }
            largestBefore = largest;
            largest = 0;
            reversals = 0;
        }
    }
}
