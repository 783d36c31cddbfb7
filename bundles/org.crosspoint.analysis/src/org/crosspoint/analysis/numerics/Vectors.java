package org.crosspoint.analysis.numerics;

/** Arithmetic on arrays of one length. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double length(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    static void addScaled(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    static double[] scaled(double factor, double[] source) {
        double[] product = new double[source.length];
        addScaled(product, factor, source);
        return product;
    }
}
