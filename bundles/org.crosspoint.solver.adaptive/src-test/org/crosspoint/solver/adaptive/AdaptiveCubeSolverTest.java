package org.crosspoint.solver.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptiveCubeSolverTest {
    private static final Map<String, Result> SOLVED = new HashMap<>();

    private static Result solve(String settings) {
        return SOLVED.computeIfAbsent(
                settings,
                key -> new Analysis(new Solvers(List.of(new AdaptiveCubeSolver())))
                        .run(
                                XpnetFiles.load(Path.of("../../examples/adaptive-cube.xpnet")),
                                new Request(null, Setting.parseLine(key), null),
                                Progress.NONE));
    }

    /** Networks of a thousand nodes are checked on the equations alone, which do not depend on the drawing. */
    @ParameterizedTest
    @CsvFileSource(resources = "cubes.csv")
    void matchesAnIndependentProgram(
            int radix, int dimensions, int channels, int flits, double rate, String figure, double expected) {
        var model = new AdaptiveModel(radix, dimensions, channels, flits, false);
        double load = model.loadAt(rate);
        double value = switch (figure) {
            case "saturationRate" -> model.saturationRate();
            case "latency" -> model.latency(rate, load);
            case "networkLatency" -> model.networkLatency(load);
            case "sourceWait" -> model.sourceWait(rate, load);
            case "blockingProbability" -> model.blockingProbability(load);
            default -> model.multiplexing(load);
        };
        assertEquals(expected, value, 0.001 * expected);
        if (Math.pow(radix, dimensions) <= 64) {
            Figures summary = solve("radix=" + radix + " dimensions=" + dimensions + " virtualChannels=" + channels
                            + " rate=" + rate + " transactions=1:" + flits + ":0:0")
                    .summary();
            assertEquals(expected, summary.value(summary.metric(figure).orElseThrow()), 0.001 * expected);
        }
    }

    @Test
    void noNodeSendsMoreThanAFlitACycle() {
        Result result = solve("radix=2 dimensions=4 virtualChannels=16 rate=0.035");
        assertEquals(Status.SATURATED, result.status());
        assertEquals(1.0 / 32, result.summary().value(Metrics.SATURATION_RATE), 1e-12);
        assertEquals("P0-S0", result.bottleneck().orElseThrow().element().name());
    }

    @Test
    void saturatesEarlyAndSaysSo() {
        Result result = solve("rate=0.00244");
        assertEquals(Status.SATURATED, result.status());
        assertEquals(Status.SOLVED, solve("rate=0.002436").status());
        assertTrue(result.warnings().get(0).contains("saturates early"));
    }

    @ParameterizedTest
    @CsvSource({
        "direction=bidirectional, switch S0",
        "hotFraction=0.1, uniform",
        "P3.rate=0.002, processor P3",
        "S1-S0.virtualChannels=4, link S1-S0"
    })
    void declinesNamingWhatBreaksAnAssumption(String setting, String named) {
        assertTrue(assertThrows(InputException.class, () -> solve(setting))
                .getMessage()
                .contains(named));
    }
}
