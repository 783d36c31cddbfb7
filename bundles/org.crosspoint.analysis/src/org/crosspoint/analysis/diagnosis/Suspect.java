package org.crosspoint.analysis.diagnosis;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Bottleneck;

/**
 * An element that may be the bottleneck.
 *
 * @param charge the mean number of messages that it delays
 * @param finding what to say if it is
 */
record Suspect(double charge, Supplier<Bottleneck> finding) {
    private static final double TIE = 1e-7;

    /** That with the highest charge, if any has one. Of those that only rounding tells apart, the first. */
    static Optional<Bottleneck> worstOf(Stream<Suspect> all) {
        return all.filter(suspect -> suspect.charge > 0)
                .reduce((one, other) -> other.charge > one.charge * (1 + TIE) ? other : one)
                .map(worst -> worst.finding.get());
    }
}
