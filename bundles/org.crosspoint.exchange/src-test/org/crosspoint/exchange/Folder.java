package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.crosspoint.model.io.AtomicFile;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.load.Sources;

/** A scratch folder to import from. */
record Folder(Path path) {
    Path write(String name, String text) {
        AtomicFile.write(path.resolve(name), text);
        return path.resolve(name);
    }

    Imported read(String name, String text) {
        return Importer.read(write(name, text), ImportOptions.DEFAULT);
    }

    Scenario scenario(String name, String text) {
        return Scenario.of(read(name, text).network());
    }

    /** Checks that a file is refused with a message that starts with its name and holds the text. */
    void assertRefused(String name, String text, String expected) {
        String message =
                assertThrows(InputException.class, () -> read(name, text)).getMessage();
        assertTrue(message.startsWith(path.toString()) && message.contains(expected), message);
    }

    static void assertNoted(List<String> notes, String expected) {
        assertTrue(notes.stream().anyMatch(note -> note.contains(expected)), notes::toString);
    }

    /** The messages per cycle from a processor to a memory. */
    static double flow(Scenario scenario, int processor, int memory) {
        return ((Sources.Open) scenario.load().sources()).rates().get(processor)
                * scenario.load().traffic().probability(processor, memory);
    }

    static Edge link(Scenario scenario, String name) {
        return scenario.graph().links().stream()
                .filter(link -> link.ref().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
