package org.crosspoint.tests.accuracy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.crosspoint.model.io.AtomicFile;

/** Keeps what simulations found out: for this run, and in a folder for later ones if there is one. */
final class Kept {
    private final Optional<Path> folder;
    private final Map<String, String> answers = new ConcurrentHashMap<>();

    Kept(Optional<Path> folder) {
        this.folder = folder;
    }

    /** @param question all that the answer depends on */
    String answer(String question, Supplier<String> simulation) {
        String answer = answers.get(question);
        if (answer == null) {
            answer = folder.map(path -> inFile(path, question, simulation)).orElseGet(simulation);
            answers.put(question, answer);
        }
        return answer;
    }

    private static String inFile(Path folder, String question, Supplier<String> simulation) {
        Path file = folder.resolve(UUID.nameUUIDFromBytes(question.getBytes(StandardCharsets.UTF_8)) + ".txt");
        if (!Files.exists(file)) {
            AtomicFile.write(file, simulation.get());
        }
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
