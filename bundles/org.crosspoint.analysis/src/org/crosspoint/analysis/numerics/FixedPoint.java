package org.crosspoint.analysis.numerics;

import java.util.Arrays;
import java.util.List;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.analysis.solver.SolverOption;
import org.crosspoint.model.value.InputException;

/**
 * Solves x = f(x) for a state that is never negative, by Anderson acceleration on log(1 + x). Queueing equations
 * oscillate under plain damping when they are heavily loaded; the logarithm evens out waits of very different sizes.
 * If that stalls, Newton's method goes on from its best point, which costs more but is far steadier.
 *
 * @param depth the earlier steps that each step draws on; 0 is plain damping
 * @param mixing the share of the residual that a step takes
 * @param tolerance on the largest change of log(1 + x)
 */
public record FixedPoint(int depth, double mixing, double tolerance, int maxIterations) {
    /** The option of solvers that iterate. */
    public static final SolverOption MAX_ITERATIONS = new SolverOption(
            "maxIterations",
            "The iterations after which the solver gives up. Unset: as suits the network.",
            "",
            List.of());

    private static final int PATIENCE = 100;
    private static final double RESTART_GROWTH = 5;

    /** The equations. */
    @FunctionalInterface
    public interface Equations {
        /** Writes f(state) into {@code next}. */
        void evaluate(double[] state, double[] next);
    }

    /** How it ended. If it converged, the last evaluation was at the solution. */
    public record Outcome(boolean converged, int iterations, double residual) {}

    /** The value of {@link #MAX_ITERATIONS}, or the solver's own if it is unset. */
    public static int iterationsAllowed(Run run, int usual) {
        String text = run.option(MAX_ITERATIONS);
        if (!text.matches("0*[1-9]\\d{0,8}|")) {
            throw new InputException("maxIterations must be a whole number from 1 to 999999999, not '" + text + "'.");
        }
        return text.isEmpty() ? usual : Integer.parseInt(text);
    }

    /** Iterates from the given state and leaves the last one in it. */
    public Outcome solve(double[] state, Equations equations, Run run) {
        var residuals = new Residuals(this, equations, state, run);
        double[] best =
                accelerate(residuals, Arrays.stream(state).map(Math::log1p).toArray());
        if (!residuals.isFinished()) {
            new NewtonKrylov(residuals, best).solve();
        }
        return residuals.outcome();
    }

    /** Returns the best position, once it is finished or its residual has stopped halving. */
    private double[] accelerate(Residuals residuals, double[] start) {
        var history = new AndersonHistory(depth, mixing, start.length);
        double[] position = start;
        double[] best = start;
        double least = Double.POSITIVE_INFINITY;
        double leastSinceRestart = least;
        double milestone = least;
        int deadline = PATIENCE;
        while (residuals.evaluations() < deadline) {
            double[] residual = residuals.at(position);
            if (residuals.isFinished()) {
                break;
            }
            double length = Vectors.length(residual);
            if (length < least) {
                least = length;
                best = position;
            }
            if (length < milestone / 2) {
                milestone = length;
                deadline = residuals.evaluations() + PATIENCE;
            }
            if (length > RESTART_GROWTH * leastSinceRestart) {
                history.clear();
                leastSinceRestart = length;
            }
            leastSinceRestart = Math.min(leastSinceRestart, length);
            position = Residuals.moved(position, history.step(position, residual));
        }
        return best;
    }
}
