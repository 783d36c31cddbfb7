package org.crosspoint.analysis.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Solves a linear system that is known only by its products (Saad and Schultz). Commons Math has this only for symmetric ones. */
final class Gmres {
    private final List<double[]> basis = new ArrayList<>();
    /** The columns of the Hessenberg matrix, made triangular by the rotations. */
    private final List<double[]> columns = new ArrayList<>();

    private final double[] cosine;
    private final double[] sine;
    private final double[] target;

    private Gmres(int mostDirections) {
        cosine = new double[mostDirections];
        sine = new double[mostDirections];
        target = new double[mostDirections + 1];
    }

    /** The best solution within so many products, stopping once the residual is down to the given share. */
    static double[] solve(UnaryOperator<double[]> matrix, double[] rightSide, double accuracy, int mostDirections) {
        var gmres = new Gmres(mostDirections);
        double length = Vectors.length(rightSide);
        gmres.target[0] = length;
        gmres.basis.add(Vectors.scaled(1 / length, rightSide));
        for (int k = 0; k < mostDirections && Math.abs(gmres.target[k]) > accuracy * length; k++) {
            gmres.rotate(gmres.orthogonalise(matrix.apply(gmres.basis.get(k))), k);
        }
        return gmres.solution();
    }

    private double[] orthogonalise(double[] product) {
        double[] column = new double[basis.size() + 1];
        for (int i = 0; i < basis.size(); i++) {
            column[i] = Vectors.dot(product, basis.get(i));
            Vectors.addScaled(product, -column[i], basis.get(i));
        }
        double rest = Vectors.length(product);
        column[basis.size()] = rest;
        basis.add(Vectors.scaled(rest > 0 ? 1 / rest : 0, product));
        return column;
    }

    private void rotate(double[] column, int k) {
        for (int i = 0; i < k; i++) {
            double upper = cosine[i] * column[i] + sine[i] * column[i + 1];
            column[i + 1] = cosine[i] * column[i + 1] - sine[i] * column[i];
            column[i] = upper;
        }
        double diagonal = Math.hypot(column[k], column[k + 1]);
        cosine[k] = column[k] / diagonal;
        sine[k] = column[k + 1] / diagonal;
        column[k] = diagonal;
        columns.add(column);
        target[k + 1] = -sine[k] * target[k];
        target[k] *= cosine[k];
    }

    private double[] solution() {
        double[] solution = new double[basis.get(0).length];
        for (int k = columns.size() - 1; k >= 0; k--) {
            double weight = target[k] / columns.get(k)[k];
            for (int i = 0; i < k; i++) {
                target[i] -= weight * columns.get(k)[i];
            }
            Vectors.addScaled(solution, weight, basis.get(k));
        }
        return solution;
    }
}
