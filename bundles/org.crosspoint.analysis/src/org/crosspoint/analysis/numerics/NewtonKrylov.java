package org.crosspoint.analysis.numerics;

/**
 * Newton's method without a Jacobian, held back by pseudo-transient continuation (Kelley and Keyes): each step is an
 * implicit step in time along the residual, and the time step grows as long as the linear model predicts well.
 */
final class NewtonKrylov {
    private static final int MOST_DIRECTIONS = 80;
    private static final double LINEAR_ACCURACY = 0.1;
    private static final double PROBE = 1e-7;

    /** The residual must be free to rise for a while, or the steps shrink to nothing at a kink. */
    private static final double WORST_ACCEPTED = 3;

    private final Residuals residuals;
    private double[] position;
    private double[] residual;
    private double inertia = 0.05;

    NewtonKrylov(Residuals residuals, double[] start) {
        this.residuals = residuals;
        position = start;
        residual = residuals.at(start);
    }

    void solve() {
        while (!residuals.isFinished()) {
            double[] step = Gmres.solve(this::apply, residual, LINEAR_ACCURACY, MOST_DIRECTIONS);
            double[] trial = Residuals.moved(position, step);
            double[] trialResidual = residuals.at(trial);
            // An exact implicit step leaves a residual of inertia times the step.
            double[] surprise = trialResidual.clone();
            Vectors.addScaled(surprise, -inertia, step);
            double error = Vectors.length(surprise) / Vectors.length(residual);

            if (error < WORST_ACCEPTED) {
                position = trial;
                residual = trialResidual;
                inertia *= error < 0.4 ? 0.3 : error < 0.8 ? 0.7 : 1.3;
            } else {
                inertia = Math.max(4 * inertia, 0.001);
            }
        }
    }

    /** The inertia less the Jacobian, times a direction of length 1. */
    private double[] apply(double[] direction) {
        double[] probe = position.clone();
        Vectors.addScaled(probe, PROBE, direction);
        double[] product = Vectors.scaled(inertia, direction);
        double[] change = residuals.at(probe);
        Vectors.addScaled(change, -1, residual);
        Vectors.addScaled(product, -1 / PROBE, change);
        return product;
    }
}
