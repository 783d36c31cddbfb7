package org.crosspoint.solver.delta;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.crosspoint.analysis.result.Distribution;

/** A time made of a random number of exponential services, all of one mean (Harrison, proposition 4.3). */
final class ErlangMixture {
    private static final double NEGLIGIBLE = 1e-17;
    private static final int POINTS = 200;
    private static final double TAIL_LEFT_OUT = 1e-4;

    private final double serviceTime;
    private final double[] weight;
    private final double[] cumulative;
    private List<Distribution.Point> points = List.of();

    /** {@code weight[k]} is the probability of k services. */
    ErlangMixture(double serviceTime, double[] weight) {
        this.serviceTime = serviceTime;
        this.weight = weight;
        cumulative = weight.clone();
        for (int k = 1; k < cumulative.length; k++) {
            cumulative[k] += cumulative[k - 1];
        }
    }

    /** Corollary 4.4, with a rising product: the printed falling one gives negative variances. */
    double moment(int order) {
        double sum = 0;
        for (int k = 1; k < weight.length; k++) {
            double term = weight[k];
            for (int i = 0; i < order; i++) {
                term *= (k + i) * serviceTime;
            }
            sum += term;
        }
        return sum;
    }

    double standardDeviation() {
        return Math.sqrt(Math.max(0, moment(2) - Math.pow(moment(1), 2)));
    }

    double density(double time) {
        return overCompletions(time, done -> done + 1 < weight.length ? weight[done + 1] : 0) / serviceTime;
    }

    double probabilityWithin(double time) {
        return Math.min(1, overCompletions(time, done -> cumulative[Math.min(done, cumulative.length - 1)]));
    }

    double quantile(double probability) {
        if (weight[0] >= probability) {
            return 0;
        }
        // Cantelli's inequality bounds every quantile.
        double above = moment(1) + standardDeviation() * Math.sqrt(probability / (1 - probability));
        return new BrentSolver(1e-11, 1e-11 * serviceTime)
                .solve(500, time -> probabilityWithin(time) - probability, 0, above);
    }

    /** Kept once computed, since many destinations share one distribution. */
    synchronized List<Distribution.Point> points() {
        if (points.isEmpty()) {
            points = tabulate();
        }
        return points;
    }

    private List<Distribution.Point> tabulate() {
        double low = quantile(TAIL_LEFT_OUT);
        double high = quantile(1 - TAIL_LEFT_OUT);
        double start = low < high / 4 ? 0 : low;
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> start + (high - start) * i / POINTS)
                .mapToObj(time -> new Distribution.Point(time, density(time), probabilityWithin(time)))
                .toList();
    }

    /** The mean over the Poisson number of services that fit in a time, summed outwards from the likeliest. */
    private double overCompletions(double time, IntToDoubleFunction value) {
        double mean = time / serviceTime;
        int mode = (int) mean;
        double peak = mode == 0 ? Math.exp(-mean) : Math.exp(mode * Math.log(mean) - mean - Gamma.logGamma(mode + 1.0));
        double sum = 0;
        double term = peak;
        for (int done = mode; term > NEGLIGIBLE; term *= mean / ++done) {
            sum += term * value.applyAsDouble(done);
        }
        term = mode == 0 ? 0 : peak * mode / mean;
        for (int done = mode - 1; done >= 0 && term > NEGLIGIBLE; term *= done-- / mean) {
            sum += term * value.applyAsDouble(done);
        }
        return sum;
    }
}
