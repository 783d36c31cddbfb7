package org.crosspoint.analysis.numerics;

import java.util.Arrays;
import org.crosspoint.analysis.solver.Run;

/**
 * Solves x = f(x) for a state that is never negative, by Anderson acceleration on log(1 + x). Queueing equations
 * oscillate under plain damping when they are heavily loaded; the logarithm evens out waits of very different sizes.
 *
 * @param depth the earlier steps that each step draws on; 0 is plain damping
 * @param mixing the share of the residual that a step takes
 * @param tolerance on the largest change of log(1 + x)
 */
public record FixedPoint(int depth, double mixing, double tolerance, int maxIterations) {
    private static final double LONGEST_STEP = 1;
    private static final double RESTART_GROWTH = 5;

    /** The equations. */
    @FunctionalInterface
    public interface Equations {
        /** Writes f(state) into {@code next}. */
        void evaluate(double[] state, double[] next);
    }

    /** How it ended. If it converged, the last evaluation was at the solution. */
    public record Outcome(boolean converged, int iterations, double residual) {}

    /** Iterates from the given state and leaves the last one in it. */
    public Outcome solve(double[] state, Equations equations, Run run) {
        double[] position = Arrays.stream(state).map(Math::log1p).toArray();
        double[] residual = new double[state.length];
        var history = new AndersonHistory(depth, mixing, state.length);
        double best = Double.POSITIVE_INFINITY;
        for (int iteration = 1; ; iteration++) {
            equations.evaluate(state, residual);
            double largest = 0;
            double squares = 0;
            for (int i = 0; i < state.length; i++) {
                residual[i] = Math.log1p(residual[i]) - position[i];
                largest = Math.max(largest, Math.abs(residual[i]));
                squares += residual[i] * residual[i];
            }
            if (largest <= tolerance || !Double.isFinite(largest) || iteration >= maxIterations) {
                return new Outcome(largest <= tolerance, iteration, largest);
            }
            run.advance(Math.max((double) iteration / maxIterations, Math.log(largest) / Math.log(tolerance)));
            if (Math.sqrt(squares) > RESTART_GROWTH * best) {
                history.clear();
                best = Double.POSITIVE_INFINITY;
            }
            best = Math.min(best, Math.sqrt(squares));
            move(position, history.step(position, residual), state);
        }
    }

    private static void move(double[] position, double[] step, double[] state) {
        for (int i = 0; i < position.length; i++) {
            position[i] = Math.max(0, position[i] + Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step[i])));
            state[i] = Math.expm1(position[i]);
        }
    }
}
