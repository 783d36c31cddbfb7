package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.analysis.numerics.FixedPoint;
import org.crosspoint.analysis.solver.Run;

/** Equation 24: the greatest factor on the open senders that has a steady state. */
final class SaturationSearch {
    static final double TOLERANCE = 1e-3;

    private static final double COARSE_TOLERANCE = 1e-2;
    private static final int MOST_ROUNDS = 70;
    private static final int DEPTH = 6;

    /** The pressures that are sought. Closed senders yield only slowly to open ones that leave them nothing. */
    private static final double NEARLY_FULL = 0.999;

    private static final double NEARLY_FULL_IF_MIXED = 0.97;

    /** Blocking makes the pressure rise faster than the load, so the search moves the load by less. */
    private static final double STEP = 0.5;

    /** An estimate that has stood for so many rounds is taken, although waits that do not bear on it still move. */
    private static final int STEADY_ROUNDS = 5;

    private final Equilibrium equilibrium;
    private final double bound;
    private final double target;
    private final double mixing;
    private final Run run;
    private final List<Double> estimates = new ArrayList<>();
    private double pressure;

    /** @param bound the factor that fills a link or memory */
    SaturationSearch(Equilibrium equilibrium, double bound, Run run) {
        this.equilibrium = equilibrium;
        this.bound = bound;
        this.run = run;
        target = equilibrium.model.hasClosed() ? NEARLY_FULL_IF_MIXED : NEARLY_FULL;
        mixing = equilibrium.model.hasClosed() ? 0.5 : 1;
    }

    /** The factor is one more unknown of the same rounds, which the pressure moves. */
    double find() {
        double[] start = equilibrium.state.empty(1);
        // The unknown is the bound over the factor, less 1, on which the iteration's scale is that of a logarithm.
        start[start.length - 1] = 1;
        boolean found = new FixedPoint(DEPTH, mixing, TOLERANCE, MOST_ROUNDS)
                .solve(start, this::step, run)
                .converged();
        return Math.min(bound, found ? estimates.get(estimates.size() - 1) : bisect() / target);
    }

    private void step(double[] vector, double[] next) {
        int unknown = vector.length - 1;
        double factor = bound / (1 + vector[unknown]);
        pressure = equilibrium.round(vector, factor, next).pressure();
        estimates.add(factor / pressure);
        next[unknown] = Math.max(0, (1 + vector[unknown]) * Math.pow(pressure / target, STEP) - 1);
        if (hasStood() && Math.abs(pressure - target) < COARSE_TOLERANCE) {
            System.arraycopy(vector, 0, next, 0, next.length);
        }
    }

    private boolean hasStood() {
        int count = estimates.size();
        return count >= STEADY_ROUNDS
                && estimates.subList(count - STEADY_ROUNDS, count).stream()
                        .allMatch(estimate -> Math.abs(estimate / estimates.get(count - 1) - 1) < TOLERANCE);
    }

    /** Slower, but safe where blocking feeds on itself so that the pressure leaps. */
    private double bisect() {
        double low = 0;
        double high = bound * target;
        double[] steady = equilibrium.state.empty(0);
        while (high - low > COARSE_TOLERANCE * high && high > TOLERANCE * TOLERANCE * bound) {
            double factor = (low + high) / 2;
            double[] trial = steady.clone();
            new Iteration(COARSE_TOLERANCE, 1)
                    .solve(
                            trial,
                            (vector, next) -> pressure =
                                    equilibrium.round(vector, factor, next).pressure(),
                            run);
            if (pressure < target) {
                low = factor;
                steady = trial;
            } else {
                high = factor;
            }
        }
        return (low + high) / 2;
    }
}
