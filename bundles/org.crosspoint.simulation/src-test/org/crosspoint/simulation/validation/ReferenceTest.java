package org.crosspoint.simulation.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.simulation.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick part of the validation: a few cases of each source, with the same tolerances and shorter runs. */
class ReferenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TABLE_4_2A       | outstanding=1 thinkTime=25                         | cycles=100000
            TABLE_4_2A       | outstanding=4 thinkTime=5                          | cycles=100000
            TABLE_4_2B       | outstanding=4 thinkTime=20                         | cycles=50000
            TABLE_4_3        | outstanding=1 thinkTime=40                         | cycles=150000
            SHUFFLE_LOOP     | thinkTime=2 outstanding=4 transactions=1:1:1:2     | cycles=20000
            SHUFFLE_LOOP     | thinkTime=5 outstanding=1 transactions=1:1:1:4     | cycles=20000
            BOOKSIM_LATENCY  | mesh radix=8 rate=0.0375                           | cycles=30000
            BOOKSIM_LATENCY  | torus radix=8 dateline=whole-ring rate=0.0375      | cycles=20000
            BOOKSIM_LATENCY  | butterfly rate=0.05625                             | cycles=20000
            BOOKSIM_LATENCY  | fattree radix=4 levels=3 rate=0.03125              | cycles=10000
            BOOKSIM_LATENCY  | tree rate=0.025                                    | cycles=100000
            BOOKSIM_OVERLOAD | mesh radix=8 rate=0.125                            | cycles=5000
            BOOKSIM_OVERLOAD | mesh radix=8 virtualChannels=1 nodeChannels=1 bufferDepth=4 rate=0.125 | cycles=5000
            BOOKSIM_OVERLOAD | router transactions=1:1:0:0 virtualChannels=4 nodeChannels=4 rate=1    | cycles=5000
            """)
    void agreesWithOtherPrograms(Group group, String own, String options) {
        ReferenceCase reference = ReferenceCase.all().stream()
                .filter(found -> found.group() == group && found.own().equals(own))
                .findFirst()
                .orElseThrow();
        for (ReferenceCase.Deviation deviation : reference.measure(options)) {
            assertEquals(0, deviation.error(), deviation.tolerance(), deviation.figure());
        }
    }

    /** A separate simulator gives 60.8. It has no link to the memory, which is one cycle fewer. */
    @Test
    void agreesOnDuatoRouting() {
        Result result = Runs.simulate(
                "torus direction=unidirectional routing=duato virtualChannels=3 bufferDepth=2 ejection=per-channel"
                        + " transactions=1:32:0:0 rate=0.00219",
                "cycles=100000");
        assertEquals(61.8, result.summary().value(Metrics.LATENCY), 0.03 * 61.8);
    }

    /** Section 4.5: the torus is slightly better with one request outstanding, and up to 30% better with four. */
    @Test
    void theMeshWithTwoFlitBuffersTrailsTheTorus() {
        assertEquals(0.05, gainOfTorus("outstanding=1"), 0.05);
        assertEquals(0.2, gainOfTorus("outstanding=4"), 0.1);
    }

    @Test
    void agreesWithExactResults() {
        for (ExactCase exact : List.of(ExactCase.FULL_CROSSBAR, ExactCase.EVEN_DELTA, ExactCase.HOT_DELTA)) {
            Result result = exact.simulate(1);
            // Two half-widths, since one in twenty of these figures lies outside its own interval.
            exact.known().forEach(known -> assertTrue(known.distanceIn(result) <= 2, exact.title() + known.name()));
        }
    }

    @Test
    void intervalsHoldAboutNineteenTimesInTwenty() {
        for (long covered : ExactCase.FULL_CROSSBAR.covered(100)) {
            assertTrue(covered >= 89 && covered <= 99, covered + " of 100");
        }
    }

    private static double gainOfTorus(String workload) {
        Result torus = Runs.simulate("torus " + workload, "cycles=20000");
        Result mesh = Runs.simulate("mesh bufferDepth=2 " + workload, "cycles=20000");
        return torus.summary().value(Metrics.EFFICIENCY) / mesh.summary().value(Metrics.EFFICIENCY) - 1;
    }
}
