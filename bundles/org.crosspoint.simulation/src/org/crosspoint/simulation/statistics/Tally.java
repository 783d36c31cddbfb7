package org.crosspoint.simulation.statistics;

/** A total that can be read from the counters of any batch. */
@FunctionalInterface
public interface Tally {
    double of(double[] counters);

    default Tally plus(Tally other) {
        return counters -> of(counters) + other.of(counters);
    }

    default Tally times(double factor) {
        return counters -> factor * of(counters);
    }
}
