package org.crosspoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeTest {
    private static final Path TORUS = Invocation.example("torus-wormhole");

    @TempDir
    Path folder;

    @Test
    void defaultAnswerIsShortAndNamesTheBottleneck() {
        Invocation run = Invocation.of("analyze", TORUS).expect(0);
        assertTrue(run.out().startsWith("wormhole-mva: solved"), run.out());
        assertTrue(run.out().contains("\nBottleneck: link "), run.out());
        assertTrue(run.out().lines().count() < 35, run.out());
    }

    @Test
    void overridesReachTheSolverButNotTheFile() throws IOException {
        String saved = Files.readString(TORUS);
        JsonObject json = Invocation.of("analyze", TORUS, "radix=3", "M4.slowdown=50", "--format", "json")
                .expect(0)
                .json();
        assertEquals("M4", json.getAsJsonObject("bottleneck").get("name").getAsString());
        assertEquals(
                9,
                json.getAsJsonArray("elements").asList().stream()
                        .filter(element -> element.getAsJsonObject()
                                .get("kind")
                                .getAsString()
                                .equals("processor"))
                        .count());
        assertEquals(saved, Files.readString(TORUS));
    }

    @Test
    void brokenRequirementGivesStatusOneAndStillWritesTheReports() throws IOException {
        Invocation run = Invocation.of(
                        "analyze",
                        TORUS,
                        "radix=3",
                        "--require",
                        "efficiency>0",
                        "--require",
                        "P0.efficiency>1",
                        "-o",
                        folder.resolve("a.json"),
                        "--report",
                        folder.resolve("a.csv"),
                        "--report",
                        folder.resolve("a.html"))
                .expect(1);
        assertEquals("", run.out());
        assertTrue(
                run.err().contains("efficiency>0 holds") && run.err().contains("P0.efficiency>1 does not hold"),
                run.err());
        assertTrue(Files.readString(folder.resolve("a.json")).startsWith("{"));
        assertTrue(Files.readString(folder.resolve("a.csv")).startsWith("solver,status,"));
        assertTrue(Files.readString(folder.resolve("a.html")).contains("<svg"));
    }

    @Test
    void saturationIsAnAnswerButMeetsNoBoundOnLatency() {
        Path mesh = Invocation.example("noc-mesh");
        Invocation run =
                Invocation.of("analyze", mesh, "rate=5", "--format", "csv").expect(0);
        assertTrue(run.out().contains(",saturated,summary,,,saturationRate,"), run.out());
        assertTrue(run.err().contains("saturated at link"), run.err());
        Invocation.of("analyze", mesh, "rate=5", "--require", "latency<1e9").expect(1);
    }

    @Test
    void noConvergenceGivesStatusThreeAndNoFigures() {
        Invocation run = Invocation.of(
                        "analyze", TORUS, "maxIterations=2", "--require", "efficiency>0", "--format=json")
                .expect(3);
        assertEquals("not-converged", run.json().get("status").getAsString());
        assertTrue(run.json().getAsJsonObject("summary").isEmpty());
        assertTrue(run.err().contains("did not converge"), run.err());
    }

    @Test
    void refusalLeavesAnEarlierOutputAsItWas() throws IOException {
        Path output = Files.writeString(folder.resolve("a.json"), "earlier");
        Invocation.of("analyze", TORUS, "radix=3", "--require", "P99.efficiency>0", "-o", output)
                .expectRefusal("P99");
        assertEquals("earlier", Files.readString(output));
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void resultsNeverReplaceTheModelWhateverItIsCalled() throws IOException {
        Path model = Files.copy(TORUS, folder.resolve("network.xml"));
        Invocation.of("analyze", model, "-o", model).expectRefusal("model file");
        assertEquals(-1, Files.mismatch(TORUS, model));
    }

    @Test
    void solversSaysWhichIsChosenAndWhyOthersAreNot() {
        String table = Invocation.of("solvers", TORUS).expect(0).out().replaceAll(" +", " ");
        assertTrue(table.startsWith("wormhole-mva applies, and is chosen\n"), table);
        assertTrue(table.contains("buffered-mva does not apply: link "), table);
        String json = Invocation.of("solvers", TORUS, "bufferDepth=unlimited", "--format", "json")
                .expect(0)
                .out();
        JsonObject first = JsonParser.parseString(json).getAsJsonArray().get(0).getAsJsonObject();
        assertEquals("buffered-mva", first.get("id").getAsString());
        assertTrue(first.get("chosen").getAsBoolean());
    }
}
