package org.crosspoint.solver.delta;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenewalSolverTest {
    private static Result solve(String settings) {
        return new Analysis(new Solvers(List.of(new RenewalSolver())))
                .run(Settings.generate("delta"), new Request(null, Setting.parseLine(settings), null), Progress.NONE);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "renewal.csv")
    void matchesAnIndependentProgram(String rate, String arrivalScv, String linkScv, boolean mixing, double latency) {
        Result result = solve(
                "rate=" + rate + " arrivalScv=" + arrivalScv + " linkScv=" + linkScv + " firstStageMixing=" + mixing);
        assertEquals(latency, result.summary().value(Metrics.LATENCY), 1e-6 * latency);
    }

    /** The hot memory's pins carry 0.2 times 1.5 and 2.5, and each is an M/M/1 queue. */
    @Test
    void poissonTrafficOnExponentialLinksIsAJacksonNetwork() {
        Result result = solve("stages=2 rate=0.2 hotFraction=0.5");
        assertEquals(1 / (1 - 0.3) + 1 / (1 - 0.5), result.value("M0", Metrics.LATENCY), 1e-12);
        assertEquals(0.4, result.summary().value(Metrics.SATURATION_RATE), 1e-12);
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 7, 10})
    void aLoadOfExactlyOneSaturatesWhateverTheRounding(int radix) {
        assertEquals(Status.SATURATED, solve("stages=1 rate=1 radix=" + radix).status());
    }

    @Test
    void saturationNamesTheHotPin() {
        Result result = solve("stages=2 rate=0.5 hotFraction=0.5");
        assertEquals(Status.SATURATED, result.status());
        assertEquals("S2-M0", result.bottleneck().orElseThrow().element().name());
    }
}
