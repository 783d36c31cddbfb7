package org.crosspoint.solver.open;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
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

    private static final int APPROACH_ROUNDS = 40;
    private static final double NEAR = 0.3;
    private static final double LONGER = 1.3;
    private static final double SHORTER = 0.5;
    private static final double LONGEST = 2;

    /**
     * A queue can drift for long among equally full stations and change no figure. So later attempts ask less, and are
     * content when the response times have stood for some rounds.
     */
    private static final double LOOSER = 5;

    private static final double LOOSEST = 1e-2;
    private static final double STANDING = 2e-3;
    private static final int STANDING_ROUNDS = 12;

    /**
     * Leaves the last state in the vector, and says whether it is the solution.
     *
     * @param responses where the response times start in it
     */
    boolean solve(double[] state, int responses, FixedPoint.Equations equations, Run run) {
        approach(state, equations, APPROACH_ROUNDS, (next, largest) -> largest <= NEAR, run);
        double allowed = tolerance;
        for (int attempt = 1; ; attempt++) {
            double[] approached = state.clone();
            FixedPoint.Outcome outcome =
                    new FixedPoint(DEPTH, MIXING, allowed, ACCELERATED_ROUNDS).solve(state, equations, run);
            if (outcome.converged() || attempt == attempts) {
                return outcome.converged();
            }
            if (!(outcome.residual() < NEAR)) {
                System.arraycopy(approached, 0, state, 0, state.length);
            }
            var standstill = new Standstill(state, responses);
            if (approach(
                    state,
                    equations,
                    (attempt + 1) * APPROACH_ROUNDS,
                    (next, largest) -> standstill.goesOn(next) && largest <= NEAR,
                    run)) {
                return true;
            }
            allowed = Math.max(tolerance, Math.min(LOOSEST, LOOSER * allowed));
        }
    }

    /** Returns whether it was done, given what a round asks for and its largest change, before the rounds were used up. */
    private static boolean approach(
            double[] state, FixedPoint.Equations equations, int rounds, BiPredicate<double[], Double> isDone, Run run) {
        double[] steps = new double[state.length];
        double[] before = new double[state.length];
        Arrays.fill(steps, MIXING);
        for (int round = 0; round < rounds; round++) {
            run.advance((double) round / rounds / 2);
            double[] next = new double[state.length];
            equations.evaluate(state, next);
            double largest = 0;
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
            if (isDone.test(next, largest)) {
                return true;
            }
        }
        return false;
    }

    /** Watches the response times of a state from round to round. */
    private static final class Standstill {
        private final double[] state;
        private final int responses;
        private double[] since;
        private int rounds;

        Standstill(double[] state, int responses) {
            this.state = state;
            this.responses = responses;
            since = state.clone();
        }

        /** Counts a round, and says whether they have stood for long enough. */
        boolean goesOn(double[] next) {
            boolean stand = responses < state.length
                    && IntStream.range(responses, state.length)
                            .allMatch(i -> Math.abs(state[i] - since[i]) <= STANDING * since[i]
                                    && Math.abs(next[i] - since[i]) <= STANDING * since[i]);
            rounds = stand ? rounds + 1 : 0;
            since = stand ? since : state.clone();
            return rounds >= STANDING_ROUNDS;
        }
    }
}
