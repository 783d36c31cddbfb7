package org.crosspoint.tests.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the models to their targets on twenty random systems, whose simulated figures are stored. */
class SampleAccuracyTest {
    @Test
    void theSampleMeetsTheTargets() {
        var score = new Score(References.sample().stream()
                .map(reference -> Outcome.of(reference, false))
                .toList());
        assertEquals(List.of(), score.misses(), () -> ScoreText.of(score));
    }

    @Test
    void betterHardwareIsNoWorseUnlessTheSimulatorAgrees() {
        assertEquals(
                List.of(),
                References.sample().stream()
                        .flatMap(reference -> Improvements.breachesInSummary(reference).stream())
                        .toList());
    }
}
