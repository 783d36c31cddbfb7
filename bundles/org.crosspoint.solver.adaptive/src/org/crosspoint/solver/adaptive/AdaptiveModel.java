package org.crosspoint.solver.adaptive;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Sarbazi-Azad and Ould-Khaoua's equations, as functions of the channel load of eq. 11. Given that load they are
 * explicit, so the saturation rate is a plain maximum; the paper's iteration takes thousands of steps near it.
 */
final class AdaptiveModel {
    private static final int MOST_EVALUATIONS = 1000;

    private final int dimensions;
    private final int channels;
    private final int flits;
    private final double hops;
    private final double[] weights;
    private final UnivariatePointValuePair saturation;

    AdaptiveModel(int radix, int dimensions, int channels, int flits, boolean includesSelf) {
        this.dimensions = dimensions;
        this.channels = channels;
        this.flits = flits;
        double nodes = Math.pow(radix, dimensions);
        // Eq. 2 and 3 count the source as a destination. The repair for small radices does not.
        hops = dimensions * (radix - 1) / 2.0 * (isPublished(radix) || includesSelf ? 1 : nodes / (nodes - 1));
        weights = isPublished(radix)
                ? BlockingWeights.published(radix, dimensions)
                : BlockingWeights.hopWeighted(radix, dimensions);
        double unbounded =
                new BrentSolver(1e-14).solve(MOST_EVALUATIONS, load -> blockingFactor(load) - 0.5, 0, 1 - 1e-12);
        saturation = new BrentOptimizer(1e-10, 1e-14)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(this::rateAt),
                        new SearchInterval(0, unbounded));
    }

    static boolean isPublished(int radix) {
        return radix >= 4;
    }

    double hops() {
        return hops;
    }

    double saturationRate() {
        return Math.min(saturation.getValue(), 1.0 / flits);
    }

    /** The equations overlook that a node's one link carries a flit a cycle, which limits a cube with many channels. */
    boolean isLimitedByNodeLinks() {
        return saturation.getValue() > 1.0 / flits;
    }

    /** Eq. 4. */
    double channelRate(double rate) {
        return rate * hops / dimensions;
    }

    /** The least channel load that solves the equations, at a rate up to saturation. */
    double loadAt(double rate) {
        return rate == 0
                ? 0
                : new BrentSolver(1e-14, 1e-300, 0)
                        .solve(MOST_EVALUATIONS, load -> rateAt(load) - rate, 0, saturation.getPoint());
    }

    /** Eq. 1. */
    double latency(double rate, double load) {
        return (networkLatency(load) + sourceWait(rate, load)) * multiplexing(load);
    }

    /** Eq. 5, 6 and 14, which together are a quadratic in the network latency. */
    double networkLatency(double load) {
        double factor = blockingFactor(load);
        double linear = flits + hops - 2 * factor * flits;
        return (linear + Math.sqrt(linear * linear + 4 * (1 - 2 * factor) * factor * flits * flits))
                / (2 * (1 - 2 * factor));
    }

    /** Eq. 6: the mean wait at each hop. */
    double blockingTime(double load) {
        return blockingProbability(load) * load * secondMoment(load) / networkLatency(load) / (2 * (1 - load));
    }

    /** Eq. 7. */
    double blockingProbability(double load) {
        double sum = 0;
        for (int left = 1; left <= dimensions; left++) {
            sum += weights[left] * Math.pow(adaptiveBusy(load), left - 1);
        }
        return sum * adaptiveAndEscapeBusy(load);
    }

    /** Eq. 15. */
    double sourceWait(double rate, double load) {
        return rate * secondMoment(load) / (2 * (channels - rate * networkLatency(load)));
    }

    /** Eq. 16: the probability of each number of busy virtual channels. */
    double[] busyChannels(double load) {
        return IntStream.rangeClosed(0, channels)
                .mapToDouble(busy -> (busy < channels ? 1 - load : 1) * Math.pow(load, busy))
                .toArray();
    }

    double meanBusyChannels(double load) {
        return busyMoment(load, 1);
    }

    /** Eq. 17, whose limit at zero load is 1. */
    double multiplexing(double load) {
        return load == 0 ? 1 : busyMoment(load, 2) / busyMoment(load, 1);
    }

    /** Eq. 8. */
    private double adaptiveBusy(double load) {
        return adaptiveAndEscapeBusy(load)
                + busyChannels(load)[channels - 2] / CombinatoricsUtils.binomialCoefficientDouble(channels, 2);
    }

    /** Eq. 9. */
    private double adaptiveAndEscapeBusy(double load) {
        double[] busy = busyChannels(load);
        return busy[channels] + 2 * busy[channels - 1] / channels;
    }

    /** Of the network latency, with the variance of eq. 13. */
    private double secondMoment(double load) {
        double latency = networkLatency(load);
        return latency * latency + (latency - flits) * (latency - flits);
    }

    private double blockingFactor(double load) {
        return hops * blockingProbability(load) * load / (2 * (1 - load));
    }

    /** Eq. 4 and 11. */
    private double rateAt(double load) {
        return load * dimensions / (hops * networkLatency(load));
    }

    private double busyMoment(double load, int order) {
        double[] busy = busyChannels(load);
        return IntStream.range(1, busy.length)
                .mapToDouble(count -> Math.pow(count, order) * busy[count])
                .sum();
    }
}
