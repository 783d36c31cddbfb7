package org.crosspoint.solver.open;

import java.util.Arrays;
import org.crosspoint.analysis.numerics.FixedPoint;
import org.crosspoint.analysis.solver.Run;

/**
 * Solves the rounds' x = f(x). Under overload, blocking compounds from hop to hop, so that some unknowns need tiny steps
 * and others long ones. Each therefore finds its own step until the solution is near, as in Riedmiller and Braun's
 * Rprop, and Anderson acceleration finishes.
 *
 * @param tolerance on the largest change of log(1 + x)
 * @param attempts how often the two may alternate
 */
record Iteration(double tolerance, int attempts) {
    private static final int DEPTH = 12;
    private static final double MIXING = 0.5;

    /** Beyond this many rounds, {@link FixedPoint} would turn to Newton's method, which these equations defeat. */
    private static final int ACCELERATED_ROUNDS = 100;

    /** A queue can drift for long among equally full stations and change no figure, so later attempts ask less. */
    private static final double LOOSER = 5;

    private static final double LOOSEST = 1e-2;

    private static final int APPROACH_ROUNDS = 40;
    private static final double NEAR = 0.3;
    private static final double LONGER = 1.3;
    private static final double SHORTER = 0.5;
    private static final double LONGEST = 2;

    /** Leaves the last state in the vector, and says whether it is the solution. */
    boolean solve(double[] state, FixedPoint.Equations equations, Run run) {
        double near = NEAR;
        double allowed = tolerance;
        for (int attempt = 1; attempt <= attempts; attempt++) {
            approach(state, equations, near, attempt * APPROACH_ROUNDS, run);
            double[] approached = state.clone();
            FixedPoint.Outcome outcome =
                    new FixedPoint(DEPTH, MIXING, allowed, ACCELERATED_ROUNDS).solve(state, equations, run);
            if (outcome.converged()) {
                return true;
            }
            if (!(outcome.residual() < near)) {
                System.arraycopy(approached, 0, state, 0, state.length);
            }
            near /= 2;
            allowed = Math.min(LOOSEST, LOOSER * allowed);
        }
        return false;
    }

    private static void approach(double[] state, FixedPoint.Equations equations, double near, int rounds, Run run) {
        double[] steps = new double[state.length];
        double[] before = new double[state.length];
        Arrays.fill(steps, MIXING);
        double largest = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds && largest > near; round++) {
            run.advance((double) round / rounds / 2);
            double[] next = new double[state.length];
            equations.evaluate(state, next);
            largest = 0;
            for (int i = 0; i < state.length; i++) {
                double change = Math.log((1 + next[i]) / (1 + state[i]));
                largest = Math.max(largest, Math.abs(change));
                if (change * before[i] != 0) {
                    steps[i] = change * before[i] > 0 ? Math.min(LONGEST, steps[i] * LONGER) : steps[i] * SHORTER;
                }
                before[i] = change;
                double step = Math.max(-1, Math.min(1, steps[i] * Math.max(-1, Math.min(1, change))));
                state[i] = Math.max(0, (1 + state[i]) * Math.exp(step) - 1);
            }
        }
    }
}
