package org.crosspoint.cli.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosspoint.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExchangeCommandsTest {
    @TempDir
    Path folder;

    private static double summary(Invocation run, String metric) {
        return run.expect(0).json().getAsJsonObject("summary").get(metric).getAsDouble();
    }

    @ParameterizedTest
    @CsvSource({"noc-mesh,booksim", "noc-mesh,dot", "irregular,booksim", "irregular,graphml"})
    void exportThenImportGivesTheSameResults(String example, String format) {
        Path other = folder.resolve("exported");
        Path back = folder.resolve("back.xpnet");
        Invocation.of("export", Invocation.example(example), "--to", format, "-o", other)
                .expect(0);
        Invocation.of("import", other, "-o", back).expect(0);
        Invocation before = Invocation.of("analyze", Invocation.example(example), "--format", "json");
        Invocation after = Invocation.of("analyze", back, "--format", "json");
        for (String metric : List.of("latency", "throughput", "saturationRate")) {
            assertEquals(1, summary(after, metric) / summary(before, metric), 1e-9);
        }
    }

    @Test
    void aTrafficFileWorksAsAnOverrideAndInAModel() throws IOException {
        Path flows =
                Files.writeString(folder.resolve("flows.csv"), "source,destination,rate\nP0,M5,0.01\nP3,M5,0.03\n");
        Path mesh = Invocation.example("noc-mesh");
        Path model = folder.resolve("model.xpnet");
        Invocation imported =
                Invocation.of("import", flows, "--into", mesh, "-o", model).expect(0);
        assertTrue(imported.err().contains("note: The amounts are read as messages per cycle"), imported.err());
        assertEquals(0.04, summary(Invocation.of("analyze", model, "--format", "json"), "throughput"), 1e-12);
        assertEquals(
                0.04,
                summary(Invocation.of("analyze", mesh, "traffic=" + flows, "--format", "json"), "throughput"),
                1e-12);
        assertEquals(
                0.02,
                summary(
                        Invocation.of("analyze", mesh, "rate=0.01", "traffic=" + flows, "--format", "json"),
                        "throughput"),
                1e-12);
    }

    @Test
    void aRefusalWritesNothing() throws IOException {
        Path graph = Files.writeString(folder.resolve("g.dot"), "graph { a -- b }");
        Path out = folder.resolve("out.xpnet");
        Invocation.of("import", graph, "-o", graph).expectRefusal("that is the file to import");
        Invocation.of("import", graph, "--into", Invocation.example("irregular"), "-o", out)
                .expectRefusal("only traffic");
        Invocation.of("import", graph, "--from", "booksim", "-o", out).expectRefusal("g.dot:1");
        Invocation.of("export", Invocation.example("crossbar"), "--to", "booksim", "-o", folder.resolve("x.cfg"))
                .expectRefusal("wormhole");
        assertEquals("graph { a -- b }", Files.readString(graph));
        assertEquals(List.of("g.dot"), List.of(folder.toFile().list()));
    }
}
