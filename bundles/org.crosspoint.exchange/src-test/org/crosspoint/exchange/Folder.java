package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.crosspoint.exchange.graph.Graphviz;
import org.crosspoint.model.io.AtomicFile;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.load.Demand;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.StreamLoad;
import org.crosspoint.topology.settings.Settings;

/** A scratch folder to import from. */
record Folder(Path path) {
    Path write(String name, String text) {
        AtomicFile.write(path.resolve(name), text);
        return path.resolve(name);
    }

    Imported read(String name, String text) {
        return read(name, text, "");
    }

    /** A DOT file that imports is also held against Graphviz, if that is installed. */
    Imported read(String name, String text, String settings) {
        return read(
                name,
                text,
                new ImportOptions(Optional.empty(), Map.of(), OptionalInt.empty(), Setting.parseLine(settings)));
    }

    Imported read(String name, String text, ImportOptions options) {
        Path file = write(name, text);
        Imported imported = Importer.read(file, options);
        if (imported.format() == ImportFormat.DOT && Graphviz.INSTALLED) {
            Graphviz.assertAgrees(List.of(file));
        }
        return imported;
    }

    /** @param network a generator with its settings */
    Imported into(String network, String name, String text) {
        return Importer.readInto(Settings.generate(network), write(name, text), ImportOptions.DEFAULT);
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
        if (!scenario.load().streams().isEmpty()) {
            var demand = new Demand(scenario.graph(), scenario.load().streams(), StreamLoad::rate);
            return demand.totals()[processor] * demand.shares().probability(processor, memory);
        }
        return ((Sources.Open) scenario.load().sources()).rates().get(processor)
                * scenario.load().traffic().probability(processor, memory);
    }

    /** The names of the links that a message between two endpoints may take. */
    static String route(Scenario scenario, int from, int to) {
        return scenario.routes().linksBetween(from, to).stream()
                .map(link -> link.ref().name())
                .collect(Collectors.joining(" "));
    }

    static Edge link(Scenario scenario, String name) {
        return scenario.graph().links().stream()
                .filter(link -> link.ref().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
