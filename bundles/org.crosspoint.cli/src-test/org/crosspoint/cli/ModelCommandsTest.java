package org.crosspoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.crosspoint.topology.generate.Generator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void whatIsGeneratedValidatesAndSolves(Generator generator) {
        Path file = folder.resolve("network.xpnet");
        assertEquals(
                "",
                Invocation.of("generate", generator.kind(), "-o", file)
                        .expect(0)
                        .out());
        assertTrue(Invocation.of("validate", file).expect(0).out().contains("is valid"));
        assertEquals(
                "solved",
                Invocation.of("analyze", file, "--format=json")
                        .expect(0)
                        .json()
                        .get("status")
                        .getAsString());
    }

    @Test
    void generateWritesNothingForBadValues() {
        Path file = folder.resolve("network.xpnet");
        Invocation.of("generate", "torus", "hotFraction=0.7", "neighborFraction=0.7", "-o", file)
                .expectRefusal("hotFraction");
        assertFalse(Files.exists(file));
    }

    @Test
    void validateNamesTheCycleThatCanDeadlock() {
        Path file = folder.resolve("network.xpnet");
        Invocation.of("generate", "torus", "virtualChannels=1", "-o", file).expect(0);
        Invocation run = Invocation.of("validate", file, "--format", "json").expect(2);
        assertTrue(run.err().contains("can deadlock") && run.err().contains("network.xpnet:"), run.err());
        JsonObject problem =
                JsonParser.parseString(run.out()).getAsJsonArray().get(0).getAsJsonObject();
        assertTrue(problem.get("remedy").getAsString().contains("virtualChannels"), run.out());
        Invocation.of("validate", file, "virtualChannels=2").expect(0);
    }

    @Test
    void renderDrawsTheNetworkThatWasSolved() throws IOException {
        Path torus = Invocation.example("torus-wormhole");
        Invocation.of("render", torus, "radix=3", "--metric", "efficiency", "-o", folder.resolve("a.svg"))
                .expect(0);
        String svg = Files.readString(folder.resolve("a.svg"));
        assertTrue(svg.contains("P8") && !svg.contains("P9") && svg.contains("Efficiency"));
        Invocation.of(
                        "render",
                        torus,
                        "thinkTime=50",
                        "--baseline",
                        torus,
                        "--busiest",
                        "5",
                        "--scale",
                        "fit",
                        "-o",
                        folder.resolve("b.svg"))
                .expect(0);
        String change = Files.readString(folder.resolve("b.svg"));
        assertTrue(change.contains("Change in utilisation") && change.contains("Only the top 5"));
        Invocation.of("render", torus, "radix=3", "--plain", "-o", folder.resolve("a.png"))
                .expect(0);
        assertTrue(ImageIO.read(folder.resolve("a.png").toFile()).getWidth() > 100);
    }
}
