package org.crosspoint.analysis.numerics;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** The recent steps of an iteration, and the combination of them that best cancels its residual. */
final class AndersonHistory {
    /** Keeps the normal equations solvable when steps are nearly parallel. */
    private static final double RIDGE = 1e-10;

    private final int depth;
    private final double mixing;
    private final double[][] residualChanges;
    /** For each residual change, the change of position plus the mixed change of residual. */
    private final double[][] corrections;

    private final double[][] gram;
    private final double[] lastPosition;
    private final double[] lastResidual;
    private int recorded = -1;

    AndersonHistory(int depth, double mixing, int size) {
        this.depth = depth;
        this.mixing = mixing;
        residualChanges = new double[depth][];
        corrections = new double[depth][];
        gram = new double[depth][depth];
        lastPosition = new double[size];
        lastResidual = new double[size];
    }

    void clear() {
        recorded = -1;
    }

    double[] step(double[] position, double[] residual) {
        if (recorded < 0) {
            recorded = 0;
        } else if (depth > 0) {
            remember(position, residual);
        }
        System.arraycopy(position, 0, lastPosition, 0, position.length);
        System.arraycopy(residual, 0, lastResidual, 0, residual.length);
        double[] step = Vectors.scaled(mixing, residual);
        double[] weights = weights(residual);
        for (int k = 0; k < weights.length; k++) {
            Vectors.addScaled(step, -weights[k], corrections[k]);
        }
        return step;
    }

    private void remember(double[] position, double[] residual) {
        double[] change = residual.clone();
        Vectors.addScaled(change, -1, lastResidual);
        double length = Vectors.length(change);
        if (length == 0) {
            return;
        }
        double[] correction = new double[change.length];
        for (int i = 0; i < change.length; i++) {
            correction[i] = (position[i] - lastPosition[i] + mixing * change[i]) / length;
            change[i] /= length;
        }
        int slot = recorded++ % depth;
        residualChanges[slot] = change;
        corrections[slot] = correction;
        for (int k = 0; k < Math.min(recorded, depth); k++) {
            gram[slot][k] = Vectors.dot(change, residualChanges[k]);
            gram[k][slot] = gram[slot][k];
        }
        gram[slot][slot] += RIDGE;
    }

    private double[] weights(double[] residual) {
        int count = Math.min(recorded, depth);
        if (count == 0) {
            return new double[0];
        }
        double[][] normal = new double[count][];
        double[] projections = new double[count];
        for (int k = 0; k < count; k++) {
            normal[k] = Arrays.copyOf(gram[k], count);
            projections[k] = Vectors.dot(residualChanges[k], residual);
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 0, 0)
                .getSolver()
                .solve(new ArrayRealVector(projections, false))
                .toArray();
    }
}
