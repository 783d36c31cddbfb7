package org.crosspoint.solver.crossbar;

import org.apache.commons.math3.distribution.PoissonDistribution;
import org.crosspoint.topology.load.TransactionType;

/**
 * The arrivals A during one service, for counts from 0 to a limit. Tails are summed from the far end, never found by
 * subtraction, so a probability of 1e-100 keeps its digits.
 */
final class ArrivalCounts {
    private static final double NEGLIGIBLE = 1e-18;

    private final double[] exactly;
    private final double[] moreThan;
    private final double[] excessOver;

    ArrivalCounts(double rate, Service service, int limit) {
        exactly = new double[limit + 1];
        moreThan = new double[limit + 1];
        excessOver = new double[limit + 1];
        for (TransactionType page : service.pages()) {
            addPoisson(page.probability(), rate * service.time(page), limit);
        }
        for (int count = limit - 1; count >= 0; count--) {
            moreThan[count] = moreThan[count + 1] + exactly[count + 1];
            excessOver[count] = excessOver[count + 1] + moreThan[count];
        }
    }

    /** Makrucki and Mudge's q, eq. 3. */
    double exactly(int count) {
        return exactly[count];
    }

    /** Their r. */
    double moreThan(int count) {
        return moreThan[count];
    }

    /** The mean of A less the count, or of 0 where that is negative. */
    double excessOver(int count) {
        return excessOver[count];
    }

    private void addPoisson(double weight, double mean, int limit) {
        if (mean == 0) {
            exactly[0] += weight;
            return;
        }
        var poisson = new PoissonDistribution(null, mean, 0, 0);
        double atMost = 0;
        double last = 0;
        for (int count = 0; count <= limit; count++) {
            last = Math.exp(poisson.logProbability(count));
            exactly[count] += weight * last;
            atMost += last;
        }
        if (mean > limit + 1) {
            // The tail holds most of the probability, so this subtraction is harmless.
            moreThan[limit] += weight * (1 - atMost);
            excessOver[limit] += weight * ((mean - limit) * (1 - atMost) + mean * last);
            return;
        }
        double first = last * mean / (limit + 1);
        double term = first;
        for (int over = 1; term > NEGLIGIBLE * first; term *= mean / (limit + ++over)) {
            moreThan[limit] += weight * term;
            excessOver[limit] += weight * over * term;
        }
    }
}
