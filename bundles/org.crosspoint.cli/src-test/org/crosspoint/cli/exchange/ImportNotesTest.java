package org.crosspoint.cli.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an import left out or assumed stays with the model, and comes with its results. */
class ImportNotesTest {
    private static final String CAVEAT = "wide.dot: Left out the edge attributes: capacity.";
    private static final String BURSTS = "its bursts are not";

    @TempDir
    Path folder;

    private Path imported(Object... settings) throws IOException {
        Path graph = Files.writeString(folder.resolve("wide.dot"), "graph { a -- b [capacity=10, color=red] }");
        Path model = folder.resolve("wide.xpnet");
        Invocation.of(Stream.concat(Stream.of("import", graph, "-o", model), Stream.of(settings))
                        .toArray())
                .expect(0);
        return model;
    }

    private static String warnings(Object... arguments) {
        return Invocation.of(Stream.concat(Stream.of("analyze", "--format", "json"), Stream.of(arguments))
                        .toArray())
                .expect(0)
                .json()
                .get("warnings")
                .toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"analyze", "simulate --cycles 20000", "compare --cycles 20000", "sweep --vary rate=0.001,0.002"})
    void everyCommandRepeatsThemInEveryFormat(String command) throws IOException {
        Path model = imported();
        for (String format : List.of("txt", "csv", "json", "html")) {
            Path output = folder.resolve("result." + format);
            var arguments = new ArrayList<Object>(List.of(command.split(" ")));
            arguments.add(1, model);
            arguments.addAll(List.of("-o", output));
            Invocation.of(arguments.toArray()).expect(0);
            String result = Files.readString(output);
            assertTrue(result.contains(CAVEAT), format + ": " + result);
            assertFalse(result.contains("attributes: color"), "mere information is not kept");
        }
    }

    @Test
    void whatTheUserSetIsNoAssumption() throws IOException {
        String warnings = warnings(imported("routerDelay=2"));
        assertTrue(warnings.contains("bufferDepth=8"), warnings);
        assertFalse(warnings.contains("routerDelay"), warnings);
    }

    @Test
    void theyCanBeDroppedForOneRunOrAtTheImport() throws IOException {
        assertFalse(warnings(imported(), "importNotes=none").contains("Import note"));
        assertFalse(warnings(imported("importNotes=none")).contains("Import note"));
    }

    @Test
    void notesOnTrafficBelongToItsWorkloadAlone() throws IOException {
        Path table = Files.writeString(folder.resolve("bursts.txt"), "0 1 0.01 0.5\n");
        Path once = folder.resolve("once.xpnet");
        Path twice = folder.resolve("twice.xpnet");
        Invocation.of("import", table, "--into", imported(), "-o", once).expect(0);
        Invocation.of("import", table, "--into", once, "-o", twice).expect(0);
        assertEquals(2, warnings(twice).split(BURSTS).length, "the note comes once");
        assertTrue(warnings(twice).contains(CAVEAT));
        assertFalse(warnings(twice, "--workload", "default").contains(BURSTS));

        Path steady = Files.writeString(folder.resolve("steady.csv"), "src,dst,rate\n0,1,0.01\n");
        String replaced = warnings(twice, "traffic=" + steady);
        assertTrue(replaced.contains("steady.csv: ") && !replaced.contains(BURSTS), replaced);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dot", "graphml"})
    void theySurviveAnExport(String format) throws IOException {
        Path model = imported();
        Path exported = folder.resolve("exported." + format);
        Path back = folder.resolve("back.xpnet");
        Invocation.of("export", model, "--to", format, "-o", exported).expect(0);
        Invocation.of("import", exported, "-o", back).expect(0);
        assertEquals(warnings(model), warnings(back));
    }
}
