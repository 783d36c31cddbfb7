package org.crosspoint.cli.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosspoint.cli.Invocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviseAndOptimizeTest {
    @TempDir
    Path folder;

    private Path model;

    /** A deadline of 60 ns behind a stream that keeps a slow memory busy. */
    @BeforeEach
    void makeModel() throws IOException {
        Path bare = folder.resolve("bare.xpnet");
        model = folder.resolve("model.xpnet");
        Invocation.of(
                        "generate",
                        "crossbar",
                        "processors=2",
                        "memories=1",
                        "switching=wormhole",
                        "linkLatency=1",
                        "clock=1GHz",
                        "width=128",
                        "virtualChannels=2",
                        "nodeChannels=2",
                        "bufferDepth=4",
                        "M0.serviceTime=20ns",
                        "rate=0.001",
                        "-o",
                        bare)
                .expect(0);
        Path streams = Files.writeString(folder.resolve("streams.csv"), """
                stream,source,destination,operation,size,dataRate,outstanding,class,maxLatency
                display,P0,M0,send,64B,200MB/s,,urgent,60ns
                bulk,P1,M0,send,64B,,8,normal,
                """);
        Invocation.of("import", streams, "--into", bare, "-o", model).expect(0);
    }

    @Test
    void advisesAPriorityForTheFailingRequirement() {
        JsonObject first = Invocation.of("advise", model, "--format", "json")
                .expect(0)
                .json()
                .getAsJsonArray("advice")
                .get(0)
                .getAsJsonObject();
        assertEquals(
                "[\"arbitration=priority\",\"urgent.priority=1\"]",
                first.get("settings").toString());
        assertEquals("display.responseTime", first.get("metric").getAsString());
        assertTrue(first.get("before").getAsDouble() > 60 && first.get("after").getAsDouble() < 60);
    }

    /** M0 is the busiest, but the display reads only from M1, and spends nearly all its time there. */
    @Test
    void advisesOnTheMemoryThatTheFailingStreamUses() throws IOException {
        Path mesh = folder.resolve("mesh.xpnet");
        Invocation.of(
                        "generate",
                        "mesh",
                        "radix=2",
                        "M0.serviceTime=5",
                        "M0.accessLatency=5",
                        "M1.accessLatency=100",
                        "-o",
                        mesh)
                .expect(0);
        Path streams = Files.writeString(folder.resolve("two.csv"), """
                stream,source,destination,size,rate,maxLatency
                bulk,P2,M0,1,0.1,
                display,P3,M1,1,0.01,80
                """);
        Invocation.of("import", streams, "--into", mesh, "-o", model).expect(0);
        JsonObject report =
                Invocation.of("advise", model, "--format", "json").expect(0).json();
        JsonObject first = report.getAsJsonArray("advice").get(0).getAsJsonObject();
        assertEquals("[\"M1.accessLatency=50\"]", first.get("settings").toString());
    }

    @Test
    void writesADesignThatPassesWithItsOverrides() throws IOException {
        Path sized = folder.resolve("sized.xpnet");
        Path page = folder.resolve("front.html");
        JsonObject json = Invocation.of(
                        "optimize",
                        model,
                        "urgent.priority=1",
                        "--free",
                        "arbitration=round-robin,priority",
                        "--free",
                        "width=32,128",
                        "--cycles",
                        "20000",
                        "-o",
                        sized,
                        "--format",
                        "json",
                        "--report",
                        page)
                .expect(0)
                .json();
        assertTrue(json.get("checked").getAsBoolean());
        JsonObject again = Invocation.of(
                        "simulate", sized, "findHeadroom=no", "--cycles", "20000", "--check", "--format", "json")
                .expect(0)
                .json();
        assertEquals(json.get("cost"), again.getAsJsonObject("summary").get("cost"));
        assertTrue(Files.readString(page).contains("<svg"));
    }

    @Test
    void namesTheRequirementThatNoDesignMeets() {
        Path sized = folder.resolve("sized.xpnet");
        String err = Invocation.of("optimize", model, "--free", "P0-S0.width=64,128", "--cycles", "5000", "-o", sized)
                .expect(1)
                .err();
        assertTrue(err.contains("Cannot meet display.maxLatency") && err.contains("memory M0"), err);
        assertFalse(Files.exists(sized));
    }

    @Test
    void neverReplacesItsInput() throws IOException {
        String before = Files.readString(model);
        for (Path same : List.of(
                folder.resolve(".").resolve("model.xpnet"),
                Files.createSymbolicLink(folder.resolve("soft.xpnet"), model),
                Files.createLink(folder.resolve("hard.xpnet"), model))) {
            Invocation.of("optimize", model, "--free", "width=64,128", "-o", same)
                    .expectRefusal("that is the input");
        }
        Invocation.of(
                        "optimize",
                        model,
                        "--free",
                        "width=64,128",
                        "--chart",
                        Files.createSymbolicLink(folder.resolve("front.svg"), model))
                .expectRefusal("model file");
        assertEquals(before, Files.readString(model));
    }

    @ParameterizedTest
    @CsvSource({
        "width, without its values",
        "widht=32, 'width'",
        "bufferDepth=0..4, bufferDepth must be",
        "bufferDepth=unlimited, no cost",
        "display.maxLatency=1..9, only the hardware",
        "wireCost=0..1, only the hardware",
        "S9-S1.width=32, no element"
    })
    void refusesWhatCannotBeFree(String free, String message) {
        Invocation.of("optimize", model, "--free", free).expectRefusal(message);
    }
}
