package org.crosspoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefineTest {
    /** A queue of one rejects many packets, whose return the model leaves out. With no limit it is exact. */
    private static final String CROSSBAR = "crossbar processors=2 memories=2 rate=0.3 retryDelay=2";

    private static final String QUEUES = "--vary queueCapacity=1,unlimited --refine --cycles 5000";

    @TempDir
    Path folder;

    private Path saved(String recipe) {
        Path file = folder.resolve("network.xpnet");
        XpnetFiles.save(Settings.generate(recipe), file);
        return file;
    }

    private static Invocation run(String command, Path file, String rest) {
        return Invocation.of(Stream.concat(Stream.of(command, file), Stream.of(rest.split(" ")))
                .toArray());
    }

    private static List<String> solvers(JsonObject study) {
        return study.getAsJsonArray("points").asList().stream()
                .map(point -> point.getAsJsonObject().get("solver").getAsString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "crossbar, true",
        "crossbar queueCapacity=2, true",
        "delta stages=2 population=4, true",
        "delta stages=2 rate=0.3 linkScv=1, true",
        "delta stages=2 rate=0.3 linkScv=0, false",
        "crossbar queueCapacity=2 retryDelay=1, false",
        "torus radix=3, false",
        "torus radix=3 bufferDepth=unlimited, false",
        "shuffleloop, false"
    })
    void onlyAnExactModelClaimsNoError(String recipe, boolean exact) {
        JsonObject result = run("analyze", saved(recipe), "--format json").json();
        assertEquals(exact, result.get("modelError").getAsDouble() == 0);
    }

    @Test
    void aRefinedResultIsThatOfOneSolver() {
        Path file = saved(CROSSBAR);
        Invocation exact = run("analyze", file, "queueCapacity=unlimited --refine --seed 3 --format json");
        assertEquals("crossbar-queue", exact.json().get("solver").getAsString());
        assertEquals("", exact.err());
        String options = "queueCapacity=1 --seed 3 --cycles 5000 --format json";
        Invocation refined = run("analyze", file, "--refine " + options);
        assertEquals(
                run("simulate", file, options).json().get("summary"),
                refined.json().get("summary"));
        assertTrue(refined.err().contains("because crossbar-queue may be 75% off"), refined.err());
    }

    @ParameterizedTest
    @CsvSource({
        "torus radix=3, --require latencyP99<=1000",
        "torus radix=3, --require P0.latencyP95<=1000",
        "delta stages=2 rate=0.3, --distributions"
    })
    void whatOnlyTheSimulatorGivesGetsIt(String recipe, String asked) {
        Invocation result = run("analyze", saved(recipe), asked + " --cycles 5000 --format json")
                .expect(0);
        assertEquals("simulation", result.json().get("solver").getAsString());
        assertFalse(result.err().contains("no effect"), result.err());
    }

    @Test
    void soDoesTheMetricOfAStudyOrADrawing() {
        Path file = saved("torus radix=3");
        JsonObject sweep = run("sweep", file, "--vary outstanding=1,2 --metric latencyP99 --cycles 5000 --format json")
                .json();
        assertEquals(List.of("simulation", "simulation"), solvers(sweep));
        run("render", file, "cycles=5000 --metric latencyP99 -o " + folder.resolve("a.svg"))
                .expect(0);
    }

    @Test
    void aSweepRefinesPointByPointAndKeepsThatWhenSavedOrSplit() {
        Path file = saved(CROSSBAR);
        List<String> expected = List.of("simulation", "crossbar-queue");
        assertEquals(
                expected,
                solvers(run("sweep", file, QUEUES + " --save queues --format json")
                        .json()));
        assertEquals(expected, solvers(run("study", file, "--format json").json()));
        assertEquals(
                List.of("crossbar-queue", "crossbar-queue"),
                solvers(run("study", file, "refine=no --format json").json()));
        Path first = folder.resolve("1.shard");
        Path second = folder.resolve("2.shard");
        run("sweep", file, QUEUES + " --shard 1/2 -o " + first).expect(0);
        run("sweep", file, QUEUES + " --shard 2/2 -o " + second).expect(0);
        assertEquals(
                expected, solvers(run("merge", first, second + " --format json").json()));
        Path unrefined = folder.resolve("other.shard");
        run("sweep", file, QUEUES.replace("--refine ", "") + " --shard 2/2 -o " + unrefined);
        run("merge", first, unrefined.toString()).expect(2);
    }

    @Test
    void aCheckSaysWhatLiesWithinTheModelsErrorAndRefiningDecidesIt() {
        Path file = saved("torus radix=3 thinkTime=400 outstanding=1");
        JsonObject summary = run("analyze", file, "--format json").json().getAsJsonObject("summary");
        double time = summary.get("responseTime").getAsDouble();
        String close = "--cycles 20000 --require responseTime<=" + 1.01 * time;
        assertTrue(run("check", file, close).expect(0).out().contains("yes?"));
        assertTrue(run("check", file, close + " --format csv").out().contains("within the model's error"));
        JsonElement point = run("check", file, close + " --format json")
                .json()
                .getAsJsonArray("points")
                .get(0);
        assertTrue(point.getAsJsonObject().get("uncertain").getAsBoolean());
        assertEquals(
                List.of("simulation"),
                solvers(run("check", file, close + " --refine --format json").json()));
        assertEquals(
                List.of("wormhole-mva"),
                solvers(run("check", file, "--refine --format json --require responseTime<=" + 2 * time)
                        .json()));
    }

    @Test
    void aRefinedSearchFindsWhatASimulatedOneDoes() {
        Path file = saved(CROSSBAR + " rate=0.6");
        String search =
                "--vary queueCapacity=1..4 --least --require rejectProbability<=0.15 --cycles 20000 --format json";
        assertEquals(
                run("search", file, search + " --solver simulation").json().get("value"),
                run("search", file, search + " --refine").json().get("value"));
    }
}
