package com.example.mg1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;

class Mg1SolverTest {
    private final Analysis analysis = new Analysis(new Solvers(List.of(new Mg1Solver())));

    private Result solve(String network) {
        return analysis.run(Settings.generate(network), Request.DEFAULT, Progress.NONE);
    }

    @Test
    void halfBusyMemoryWithFixedServiceWaitsHalfAServiceTime() {
        Result result = solve("crossbar rate=0.25 transactions=1:1:0:2");
        assertEquals(0.5, result.value("M0", Metrics.UTILIZATION), 1e-12);
        assertEquals(1, result.value("M0", Metrics.WAITING_TIME), 1e-12);
    }

    @Test
    void slowMemorySaturatesAndIsTheBottleneck() {
        Result result = solve("crossbar rate=0.25 transactions=1:1:0:2 M2.slowdown=3");
        assertEquals(Status.SATURATED, result.status());
        assertEquals("M2", result.bottleneck().orElseThrow().element().name());
    }

    @Test
    void declinesAFiniteQueueByName() {
        var refusal = assertThrows(InputException.class, () -> solve("crossbar M1.queueCapacity=2"));
        assertTrue(refusal.getMessage().contains("memory M1 has a queueCapacity of 2"));
    }
}
