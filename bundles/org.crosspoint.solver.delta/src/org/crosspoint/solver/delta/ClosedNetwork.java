package org.crosspoint.solver.delta;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A closed network of exponential servers, solved by mean value analysis on groups of equal demand. The normalising
 * constant G is kept as a logarithm: at 1,024 ports and 10,000 messages no scaling holds it in a double.
 */
final class ClosedNetwork {
    private final double[] logConstant;
    private final double[] queueLength;
    private final double[] queueSeenOnArrival;
    private double throughput;

    /** There are {@code servers[g]} servers of demand {@code demand[g]}. */
    ClosedNetwork(double[] demand, int[] servers, int population) {
        logConstant = new double[population + 1];
        queueLength = new double[demand.length];
        queueSeenOnArrival = new double[demand.length];
        for (int n = 1; n <= population; n++) {
            if (n == population) {
                System.arraycopy(queueLength, 0, queueSeenOnArrival, 0, demand.length);
            }
            double cycleTime = 0;
            for (int group = 0; group < demand.length; group++) {
                queueLength[group] = servers[group] == 0 ? 0 : demand[group] * (1 + queueLength[group]);
                cycleTime += servers[group] * queueLength[group];
            }
            throughput = n / cycleTime;
            for (int group = 0; group < demand.length; group++) {
                queueLength[group] *= throughput;
            }
            // Harrison, proposition 3.2: the throughput is G(n - 1) / G(n).
            logConstant[n] = logConstant[n - 1] - Math.log(throughput);
        }
    }

    double throughput() {
        return throughput;
    }

    double logConstant(int population) {
        return logConstant[population];
    }

    /** At one server of a group. */
    double queueSeenOnArrival(int group) {
        return queueSeenOnArrival[group];
    }

    /** Proposition 3.1 for a server of the given demand, from the chance of at least k, which is x^k G(N - k) / G(N). */
    double[] queueLengths(double demand) {
        int population = logConstant.length - 1;
        IntToDoubleFunction atLeast = k -> k > population
                ? 0
                : Math.exp(k * Math.log(demand) + logConstant[population - k] - logConstant[population]);
        return IntStream.rangeClosed(0, population)
                .takeWhile(k -> k == 0 || atLeast.applyAsDouble(k) > 1e-12)
                .mapToDouble(k -> Math.max(0, atLeast.applyAsDouble(k) - atLeast.applyAsDouble(k + 1)))
                .toArray();
    }
}
