package org.crosspoint.simulation.statistics;

import java.util.List;

/** A total that can be read from the counters of any batch. */
@FunctionalInterface
public interface Tally {
    double of(double[] counters);

    static Tally sum(List<Tally> parts) {
        return counters -> {
            double sum = 0;
            for (Tally part : parts) {
                sum += part.of(counters);
            }
            return sum;
        };
    }

    default Tally plus(Tally other) {
        return counters -> of(counters) + other.of(counters);
    }

    default Tally times(double factor) {
        return counters -> factor * of(counters);
    }
}
