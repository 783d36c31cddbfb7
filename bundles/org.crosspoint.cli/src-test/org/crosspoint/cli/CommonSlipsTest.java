package org.crosspoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people get wrong when they describe a chip. The example's flits have 16 bytes. */
class CommonSlipsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "display.size=64|Write 64B if you meant bytes, and otherwise 1024B.",
                "display.dataRate=1.5|its dataRate is only 1.5 bytes a second",
                "display.minDataRate=800|its minDataRate is only 800 bytes a second",
                "ddr0.peakRate=12.8|its peakRate is only 12.8 bytes a second"
            })
    void aForgottenUnitIsToldWithTheResult(String setting, String warning) {
        String warnings = warnings(setting);
        assertTrue(warnings.contains(warning), warnings);
    }

    @Test
    void likelyValuesAreNotDoubted() {
        String warnings = warnings("display.size=1024B", "cpu.size=4", "camera.dataRate=192kB/s");
        assertFalse(warnings.contains("you meant"), warnings);
    }

    @ParameterizedTest
    @CsvSource({"size,64,true", "size,64B,false", "size,4,false", "bytes,1024,false", "flits,64,false"})
    void aTraceWhoseSizesLookLikeBytesIsDoubted(String heading, String size, boolean doubted) throws IOException {
        Path trace = Files.writeString(
                folder.resolve("t.csv"), "time,source,destination," + heading + "\n0,gpu,ddr0," + size + "\n");
        String warnings = warnings("trace=" + trace);
        assertEquals(doubted, warnings.contains("they count flits: 64 is 1024B"), warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "camera.priority=2,That belongs to its class",
        "ddr0.width=64,That belongs to its links",
        "gpu.clock=1GHz,That belongs to its links"
    })
    void aSettingOnTheWrongElementIsSentToTheRightOne(String setting, String hint) {
        String error = Invocation.of("analyze", Invocation.example("soc"), setting)
                .expect(2)
                .err()
                .strip();
        assertTrue(error.contains(hint), error);
        String advised = error.substring(error.indexOf("as in ") + "as in ".length(), error.length() - 1);
        assertEquals("general", analyze(advised).get("solver").getAsString());
    }

    @Test
    void analyzeTakesTheOptionsOfTheSimulatorThatItFallsBackOn() {
        // No model gives a percentile of a stream.
        JsonObject result = analyze("display.maxLatencyP99=160ns");
        assertEquals("simulation", result.get("solver").getAsString());
        assertEquals(2000, result.get("cycles").getAsLong());
    }

    private static String warnings(String... settings) {
        return analyze(settings).get("warnings").toString();
    }

    private static JsonObject analyze(String... settings) {
        var words = new ArrayList<Object>(List.of("analyze", Invocation.example("soc"), "findHeadroom=no"));
        words.addAll(List.of(settings));
        words.addAll(List.of("--cycles", "2us", "--format", "json"));
        return Invocation.of(words.toArray()).expect(0).json();
    }
}
