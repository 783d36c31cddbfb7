package org.crosspoint.cli.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.compare.Comparison;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.cli.Invocation;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;

class SimulateAndCompareTest {
    private static final Path CROSSBAR = Invocation.example("crossbar");
    private static final Path TORUS = Invocation.example("torus-wormhole");

    @Test
    void aSimulationHasItsCyclesAndIntervals() {
        JsonObject result = simulated("1");
        assertEquals("simulation", result.get("solver").getAsString());
        assertEquals(20000, result.get("cycles").getAsLong());
        double halfWidth =
                result.getAsJsonObject("confidence").get("memoryUtilization").getAsDouble();
        assertEquals(
                0.991013,
                result.getAsJsonObject("summary").get("memoryUtilization").getAsDouble(),
                2 * halfWidth);
        assertEquals(result.get("elements"), simulated("1").get("elements"));
        assertNotEquals(result.get("elements"), simulated("2").get("elements"));
    }

    @Test
    void saturationIsAnAnswerAndADeadlockIsNot() {
        Invocation saturated = Invocation.of("simulate", CROSSBAR, "queueCapacity=unlimited", "--format", "json");
        assertEquals("saturated", saturated.expect(0).json().get("status").getAsString());
        Invocation deadlocked = Invocation.of("simulate", TORUS, "virtualChannels=1", "--format", "json");
        assertEquals("deadlocked", deadlocked.expect(3).json().get("status").getAsString());
        assertTrue(deadlocked.err().contains("waits for the next"), deadlocked.err());
    }

    @Test
    void badRequestsAreRefused() {
        Invocation.of("simulate", CROSSBAR, "--precision", "0.1", "--cycles", "9")
                .expectRefusal("not both");
        Invocation.of("simulate", CROSSBAR, "--seed", "x").expectRefusal("seed must be");
        Invocation.of("compare", CROSSBAR, "--solver", "simulation").expectRefusal("is the simulator");
        Invocation.of("compare", TORUS, "routing=duato", "virtualChannels=3").expectRefusal("No analytical model");
    }

    @Test
    void aComparisonHasBothValuesAndTheError() {
        JsonObject comparison = compared("json").json();
        JsonObject figure = comparison.getAsJsonObject("summary").getAsJsonObject("memoryUtilization");
        double simulated = simulated("1")
                .getAsJsonObject("summary")
                .get("memoryUtilization")
                .getAsDouble();
        assertEquals(0.991013, figure.get("model").getAsDouble(), 1e-6);
        assertEquals(simulated, figure.get("simulation").getAsDouble());
        assertEquals(0.991013 / simulated - 1, figure.get("error").getAsDouble(), 1e-6);
        assertFalse(comparison.get("warnings").toString().contains("no effect"));
    }

    @Test
    void aComparisonComesInEveryFormat() {
        assertTrue(
                compared("table").out().matches("(?s).*memoryUtilization +0\\.991 +0\\.9\\d+ +\\S+ +[+-]0\\.\\d%.*"));
        List<String> rows = compared("csv").out().lines().toList();
        assertTrue(rows.stream()
                .anyMatch(row -> row.startsWith("crossbar-queue,solved,solved,memory,M3,queueLength,3.266")));
        assertTrue(compared("html").out().contains("Within the interval"));
    }

    @Test
    void aComparisonSaysWhenTheTwoEndDifferently() {
        Invocation run =
                Invocation.of("compare", Invocation.example("adaptive-cube"), "rate=0.003", "--cycles", "30000");
        assertTrue(run.expect(0).err().contains("adaptive-cube is saturated, and that of the simulation is solved"));
        Invocation.of("compare", TORUS, "maxIterations=2", "--cycles", "3000").expect(3);
    }

    @Test
    void errorsAreAResultForTheDiagram() {
        Comparison comparison = Comparison.run(
                new Analysis(),
                Scenario.of(XpnetFiles.load(CROSSBAR)),
                Request.DEFAULT.with(Setting.parseLine("cycles=20000")),
                Progress.NONE);
        double simulated = comparison.simulation().value("M1", Metrics.QUEUE_LENGTH);
        assertEquals(
                Math.abs(3.266098 / simulated - 1),
                comparison.errors().value("M1", Comparison.errorOf(Metrics.QUEUE_LENGTH)),
                1e-6);
    }

    private static JsonObject simulated(String seed) {
        return Invocation.of("simulate", CROSSBAR, "--cycles", "20000", "--seed", seed, "--format", "json")
                .expect(0)
                .json();
    }

    private static Invocation compared(String format) {
        return Invocation.of("compare", CROSSBAR, "--cycles", "20000", "--format", format)
                .expect(0);
    }
}
