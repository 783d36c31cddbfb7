package org.crosspoint.solver.crossbar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrossbarSolverTest {
    private static Result solve(String settings) {
        return new Analysis(new Solvers(List.of(new CrossbarSolver())))
                .run(
                        XpnetFiles.load(Path.of("../../examples/crossbar.xpnet")),
                        new Request(null, Setting.parseLine(settings), null),
                        Progress.NONE);
    }

    @Test
    void theExampleIsThePapers() {
        Result result = solve("");
        assertEquals(0.991014, result.summary().value(Metrics.MEMORY_UTILIZATION), 1e-6);
        assertEquals(3.2661, result.value("M2", Metrics.QUEUE_LENGTH), 5e-5);
        assertEquals(0.478414, result.value("M2", Metrics.REJECT_PROBABILITY), 1e-6);
        assertTrue(result.warnings().get(0).contains("no steady state"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"retryDelay=1", "queueCapacity=unlimited"})
    void aLoadAboveOneSaturatesUnlessPacketsAreLost(String setting) {
        Result result = solve(setting);
        assertEquals(Status.SATURATED, result.status());
        assertEquals(1 / 1.9, result.summary().value(Metrics.SATURATION_RATE), 1e-12);
        assertTrue(result.summary().get(Metrics.LATENCY).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 7, 10, 13})
    void aLoadOfExactlyOneSaturatesWhateverTheRounding(int size) {
        assertEquals(
                Status.SATURATED,
                solve("queueCapacity=unlimited transactions=1:1:0:1 processors=" + size + " memories=" + size)
                        .status());
    }

    @Test
    void returningPacketsAreAllServedAndEq13IsDoubted() {
        Result result = solve("rate=0.4 retryDelay=2");
        assertEquals(0.76, result.value("M0", Metrics.UTILIZATION), 1e-12);
        assertTrue(result.warnings().get(0).contains("eq. 13"));
        assertEquals(List.of(), solve("rate=0.1 retryDelay=2 queueCapacity=8").warnings());
    }

    /** M0 gets 0.625 of 0.8 requests a cycle and the others 0.125; an M/D/1 queue waits load / (2 - 2 load). */
    @Test
    void takesAnyRatesAndDestinations() {
        Result result = solve(
                "queueCapacity=unlimited transactions=1:1:0:1 rate=0.1 P0.rate=0.5 hotFraction=0.5 routerDelay=2");
        assertEquals(2 + 1.5, result.value("M0", Metrics.LATENCY), 1e-12);
        assertEquals(2 + 0.625 * 1.5 + 0.375 * (1 + 0.1 / 1.8), result.value("P3", Metrics.LATENCY), 1e-12);
        assertEquals(0.8, result.summary().value(CrossbarSolver.BANDWIDTH), 1e-12);
        assertEquals("M0", result.bottleneck().orElseThrow().element().name());
    }

    @Test
    void givesTheBandwidthOfTheClockedModel() {
        assertEquals(
                4 * (1 - Math.pow(0.75, 4)),
                solve("transactions=1:1:0:1").summary().value(CrossbarSolver.DISCRETE_BANDWIDTH),
                1e-12);
    }
}
