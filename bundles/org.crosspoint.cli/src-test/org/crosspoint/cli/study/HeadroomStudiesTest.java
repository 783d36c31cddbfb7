package org.crosspoint.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.crosspoint.cli.Invocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two processors offer 0.1 and 0.3 requests a cycle to a memory that serves 0.5, which leaves a headroom of 1.25. */
class HeadroomStudiesTest {
    private Path file;

    @BeforeEach
    void generate(@TempDir Path folder) {
        file = folder.resolve("pair.xpnet");
        Invocation.of(
                        "generate",
                        "crossbar",
                        "processors=2",
                        "memories=1",
                        "transactions=1:1:0:2",
                        "rate=0.1",
                        "P0.rate=0.3",
                        "-o",
                        file)
                .expect(0);
    }

    @Test
    void aSearchFromNoLoadFindsTheGreatestFactor() {
        Invocation search = Invocation.of(
                "search", file, "--vary", "loadFactor=0..10", "--require", "headroom>=2", "--format", "json");
        assertEquals(0.625, search.expect(0).json().get("value").getAsDouble(), 2e-5);
    }

    @Test
    void aSweepOfTheLoadFactorShowsTheHeadroom() {
        String table = Invocation.of("sweep", file, "--vary", "loadFactor=1,2")
                .expect(0)
                .out();
        assertTrue(table.contains("headroom") && table.contains("1.25") && table.contains("0.625"), table);
    }

    @Test
    void aRequirementOnItSetsTheExitStatus() {
        Invocation.of("analyze", file, "--require", "headroom>=1.2").expect(0);
        Invocation.of("analyze", file, "--require", "headroom>=1.3").expect(1);
    }
}
