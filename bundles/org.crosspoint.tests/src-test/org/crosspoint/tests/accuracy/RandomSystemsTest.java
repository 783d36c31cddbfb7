package org.crosspoint.tests.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;

/** The measuring instrument itself. */
class RandomSystemsTest {
    private static final RandomSystem OPEN = RandomSystem.of(5, 0);
    private static final RandomSystem CLOSED = RandomSystem.of(6, 0);

    @Test
    void theSampleBelongsToTheSystemsThatItsSeedsGive() {
        assertEquals(
                20, References.sample().stream().filter(Reference::isCurrent).count(), "Write the sample again");
    }

    /**
     * Messages of 8 flits on one idle path take 2 + 7 cycles, and wait 7ρ / 2(1 − ρ) in a Geo/D/1 queue. That is 18 cycles
     * at ρ = 36/43.
     */
    @Test
    void theKneeOfOneQueueIsWhereItsTimeTriples() {
        Scenario queue = Scenario.of(Settings.generate("crossbar processors=1 memories=1 switching=wormhole"
                + " bufferDepth=4 rate=0.01 transactions=1:8:0:0"));
        assertEquals(36.0 / 43, Knee.of(queue).orElseThrow() * 0.01 * 8, 0.04);
    }

    @Test
    void errorsAreAveragedBySize() {
        var score = new Score(List.of(solved(OPEN, 103, 1, false), solved(OPEN, 99, 1, false)));
        assertEquals(0.02, score.errors(Outcome::timeError).getAverage(), 1e-12);
        assertEquals(List.of(), score.misses());
        assertTrue(ScoreText.of(score).contains("| Mean time, worst | 3.0% |  |  |  |  | 3.0% |"));
        assertEquals(
                List.of("The mean time is off by 5.0% on average"),
                new Score(List.of(solved(OPEN, 95, 1, false))).misses());
    }

    @Test
    void aWrongAnswerFailsUnlessItWarns() {
        assertEquals(1, failures(solved(OPEN, 111, 1, false)));
        assertEquals(0, failures(solved(OPEN, 111, 1, true)));
        assertEquals(1, failures(solved(CLOSED, 100, 0.89, false)));
        assertEquals(1, failures(outcome(OPEN, Optional.empty())));
        assertEquals(1, failures(outcome(OPEN, answer(Status.SATURATED, false, Map.of()))));
        assertEquals(0, failures(outcome(OPEN, answer(Status.SATURATED, true, Map.of()))));
        assertEquals(1, failures(outcome(OPEN, answer(Status.SOLVED, false, Map.of()))));
    }

    @Test
    void aStatedErrorIsAllowedTheIntervalOfTheReference() {
        assertFalse(solved(OPEN, 105.9, 1, false).exceedsStatedError());
        assertTrue(solved(OPEN, 106.1, 1, false).exceedsStatedError());
    }

    @Test
    void aWorseFigureIsABreachUnlessTheSimulatorAgrees() {
        assertEquals(0.1, Improvements.worsening("time", Map.of("time", 50.0), Map.of("time", 55.0)), 1e-12);
        assertEquals(
                -0.1,
                Improvements.worsening("throughput", Map.of("throughput", 1.0), Map.of("throughput", 1.1)),
                1e-12);
        assertFalse(Improvements.isBreach(0.019, -0.5));
        assertTrue(Improvements.isBreach(0.03, 0));
        assertFalse(Improvements.isBreach(0.1, 0.06));
        assertTrue(Improvements.isBreach(Double.POSITIVE_INFINITY, 0.5));
        assertFalse(Improvements.isBreach(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    private static int failures(Outcome outcome) {
        return new Score(List.of(outcome)).failures().count();
    }

    private static Outcome solved(RandomSystem system, double time, double throughput, boolean warned) {
        return outcome(system, answer(Status.SOLVED, warned, Map.of("time", time, "throughput", throughput)));
    }

    private static Optional<Answer> answer(Status status, boolean warned, Map<String, Double> figures) {
        return Optional.of(new Answer("model", false, status, warned, OptionalDouble.of(0.05), figures));
    }

    private static Outcome outcome(RandomSystem system, Optional<Answer> answer) {
        return new Outcome(
                system, Reference.parse("0 0 none 1 1 0.01 time=100 throughput=1"), answer, Optional.empty());
    }
}
