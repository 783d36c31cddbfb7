package org.crosspoint.analysis.numerics;

import org.crosspoint.analysis.solver.Run;

/** The residual of x = f(x) on the scale log(1 + x), and the evaluations that it has cost. */
final class Residuals {
    private static final double LONGEST_STEP = 1;

    private final FixedPoint settings;
    private final FixedPoint.Equations equations;
    private final double[] state;
    private final Run run;
    private int evaluations;
    private double largest = Double.POSITIVE_INFINITY;

    Residuals(FixedPoint settings, FixedPoint.Equations equations, double[] state, Run run) {
        this.settings = settings;
        this.equations = equations;
        this.state = state;
        this.run = run;
    }

    /** A position after a step, which is cut short where it is too long or would leave the domain. */
    static double[] moved(double[] position, double[] step) {
        double[] moved = new double[position.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = Math.max(0, position[i] + Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step[i])));
        }
        return moved;
    }

    double[] at(double[] position) {
        run.advance(Math.max(
                (double) evaluations / settings.maxIterations(), Math.log(largest) / Math.log(settings.tolerance())));
        for (int i = 0; i < state.length; i++) {
            state[i] = Math.expm1(position[i]);
        }
        double[] residual = new double[state.length];
        equations.evaluate(state, residual);
        evaluations++;
        largest = 0;
        for (int i = 0; i < state.length; i++) {
            residual[i] = Math.log1p(residual[i]) - position[i];
            largest = Math.max(largest, Math.abs(residual[i]));
        }
        return residual;
    }

    int evaluations() {
        return evaluations;
    }

    /** Whether the last evaluation was at a solution, or there is no use in another. */
    boolean isFinished() {
        return largest <= settings.tolerance() || Double.isNaN(largest) || evaluations >= settings.maxIterations();
    }

    FixedPoint.Outcome outcome() {
        return new FixedPoint.Outcome(largest <= settings.tolerance(), evaluations, largest);
    }
}
