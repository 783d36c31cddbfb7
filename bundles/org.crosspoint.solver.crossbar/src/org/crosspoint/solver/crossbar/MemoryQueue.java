package org.crosspoint.solver.crossbar;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The steady state of one memory, from which rejected packets are lost.
 *
 * @param rejectedPerServed the odds that an arrival finds the queue full
 * @param waitingTime of the packets that are accepted
 * @param lengths the probabilities of 0, 1, 2 and more packets, the one in service included
 */
record MemoryQueue(double rejectedPerServed, double waitingTime, double queueLength, Supplier<double[]> lengths) {
    private static final int LONGEST_SHOWN = 100_000;
    private static final double TAIL_LEFT_OUT = 1e-12;

    double rejectProbability() {
        return rejectedPerServed / (1 + rejectedPerServed);
    }

    double acceptProbability() {
        return 1 / (1 + rejectedPerServed);
    }

    /** Eq. 13. */
    double delay(Service service, double retryDelay) {
        return waitingTime + service.mean() + rejectedPerServed * retryDelay;
    }

    /** Eq. 8 and 10. */
    static MemoryQueue limited(double rate, Service service, int capacity) {
        var arrivals = new ArrivalCounts(rate, service, capacity);
        double[] departures = DepartureChain.solve(arrivals, capacity);
        double rejected = rejectedPerServed(departures, arrivals);
        double[] lengths = new double[capacity + 2];
        Arrays.setAll(lengths, length -> (length <= capacity ? departures[length] : rejected) / (1 + rejected));
        double present = IntStream.range(1, lengths.length)
                .mapToDouble(length -> length * lengths[length])
                .sum();
        double waiting = IntStream.range(2, lengths.length)
                .mapToDouble(length -> (length - 1) * lengths[length])
                .sum();
        return new MemoryQueue(rejected, rate == 0 ? 0 : waiting * (1 + rejected) / rate, present, lengths::clone);
    }

    /** Eq. 11, with the second moment of the service time: the print holds only for one page size. The load is below 1. */
    static MemoryQueue unlimited(double rate, Service service) {
        double waitingTime = rate * service.moment(2) / (2 * (1 - rate * service.mean()));
        return new MemoryQueue(
                0, waitingTime, rate * (waitingTime + service.mean()), () -> unlimitedLengths(rate, service));
    }

    /** Eq. 8.2 as the arrivals of one service that find no room, since its printed form cancels. */
    private static double rejectedPerServed(double[] departures, ArrivalCounts arrivals) {
        int capacity = departures.length - 1;
        return IntStream.rangeClosed(0, capacity)
                .mapToDouble(left -> departures[left] * arrivals.excessOver(capacity + 1 - Math.max(1, left)))
                .sum();
    }

    /** A limited chain has the same proportions as the unlimited one, whose first term is 1 less the load. */
    private static double[] unlimitedLengths(double rate, Service service) {
        for (int limit = 16; ; limit *= 2) {
            double[] state = DepartureChain.solve(new ArrivalCounts(rate, service, limit), limit);
            double covered = (1 - rate * service.mean()) / state[0];
            if (covered > 1 - TAIL_LEFT_OUT || limit > LONGEST_SHOWN) {
                return Arrays.stream(state)
                        .map(probability -> probability * covered)
                        .toArray();
            }
        }
    }
}
