package org.crosspoint.simulation.statistics;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A ratio of two totals, observed batch by batch. */
public final class Series {
    /** Intervals come from this many groups of batches: few and long, so that they are nearly independent. */
    private static final int GROUPS = 16;

    /** Student's 97.5% points, by the degrees of freedom. */
    private static final double[] STUDENT = IntStream.rangeClosed(0, Ledger.MOST_BATCHES)
            .mapToDouble(freedom ->
                    freedom == 0 ? Double.NaN : new TDistribution(null, freedom).inverseCumulativeProbability(0.975))
            .toArray();

    /** Chance alone seldom takes the warm-up statistic below this share of its value for the whole series. */
    private static final double TRANSIENT = 0.7;

    /** A drift of less than this share of the mean, over the whole series, does not matter. */
    private static final double SLIGHT = 0.05;

    private static final double ROUNDING = 1e-9;

    private final double[] denominators;
    private final double denominator;
    private final double ratio;
    /** What each batch's numerator has beyond its share. */
    private final double[] residuals;

    public Series(double[] numerators, double[] denominators) {
        this.denominators = denominators;
        denominator = sum(denominators);
        ratio = sum(numerators) / denominator;
        residuals = new double[numerators.length];
        for (int batch = 0; batch < residuals.length; batch++) {
            double residual = numerators[batch] - ratio * denominators[batch];
            residuals[batch] = Math.abs(residual) <= ROUNDING * Math.abs(numerators[batch]) ? 0 : residual;
        }
    }

    /** Kahan's sum. A stream gives the same, but a result has thousands of series and streams are slow to set up. */
    static double sum(double[] values) {
        double sum = 0;
        double excess = 0;
        for (double value : values) {
            double term = value - excess;
            double next = sum + term;
            excess = (next - sum) - term;
            sum = next;
        }
        return sum - excess;
    }

    /** The ratio with its 95% interval, by the method of batch means. */
    public Estimate estimate() {
        return estimate(GROUPS);
    }

    /**
     * The precision to stop by: the worse of the reported one and that of the ungrouped batches. Stopping on the first
     * alone would favour intervals that are narrow by luck.
     */
    public double cautiousPrecision() {
        return Math.max(estimate().precision(), estimate(residuals.length).precision());
    }

    /** The correlation of neighbouring batches, which must be small for the interval to hold. */
    public double correlation() {
        double squares = 0;
        double products = 0;
        for (int batch = 0; batch < residuals.length; batch++) {
            squares += residuals[batch] * residuals[batch];
            products += batch == 0 ? 0 : residuals[batch] * residuals[batch - 1];
        }
        return squares == 0 ? 0 : products / squares;
    }

    /**
     * Whether the series starts away from where it settles. This is the marginal standard error rule (MSER): leaving
     * out some of the first half would make the mean of the rest markedly more precise.
     */
    public boolean hasTransient() {
        int count = residuals.length;
        double sum = 0;
        double squares = 0;
        double least = Double.POSITIVE_INFINITY;
        double statistic = 0;
        for (int first = count - 1; first >= 0; first--) {
            double deviation = denominators[first] > 0 ? residuals[first] / denominators[first] : 0;
            sum += deviation;
            squares += deviation * deviation;
            double kept = count - first;
            statistic = (squares - sum * sum / kept) / (kept * kept);
            least = first <= count / 2 ? Math.min(least, statistic) : least;
        }
        return least < TRANSIENT * statistic;
    }

    /**
     * The slope of a line through the means of the groups, or 0 if it may be chance.
     *
     * @param risk the probability with which a series without a trend is taken to have one
     */
    public double trend(double risk) {
        int groups = Math.min(GROUPS, residuals.length);
        double[] sums = new double[groups];
        double[] counts = new double[groups];
        for (int batch = 0; batch < residuals.length; batch++) {
            sums[batch * groups / residuals.length] += residuals[batch];
            counts[batch * groups / residuals.length] += denominators[batch];
        }
        var line = new SimpleRegression();
        IntStream.range(0, groups)
                .filter(group -> counts[group] > 0)
                .forEach(group -> line.addData(group, sums[group] / counts[group]));
        double size = Math.abs(line.getSlope());
        return line.getN() > GROUPS / 4 && size * groups > SLIGHT * Math.abs(ratio) && line.getSignificance() < risk
                ? line.getSlope()
                : 0;
    }

    private Estimate estimate(int mostGroups) {
        int groups = Math.min(mostGroups, residuals.length);
        if (groups == 0 || !Double.isFinite(ratio)) {
            return Estimate.NONE;
        }
        double squares = 0;
        int freedom = -1;
        for (int group = 0, batch = 0; group < groups; group++) {
            double sum = 0;
            boolean observed = false;
            for (; batch * groups < (group + 1) * residuals.length; batch++) {
                sum += residuals[batch];
                observed |= denominators[batch] > 0;
            }
            squares += sum * sum;
            freedom += observed ? 1 : 0;
        }
        double error = Math.sqrt(squares * (freedom + 1) / freedom) / denominator;
        return new Estimate(ratio, STUDENT[freedom] * error);
    }
}
