package org.crosspoint.tests.accuracy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.model.io.AtomicFile;

/** Where references come from: the simulator, a folder that keeps them, or the sample that the build checks. */
final class References {
    private static final Path SAMPLE = Path.of(
            System.getProperty("root.dir", "."),
            "bundles/org.crosspoint.tests/src-test/org/crosspoint/tests/accuracy/sample.txt");
    private static final int FIRST_OF_SAMPLE = 501;
    private static final int LAST_OF_SAMPLE = 520;
    private static final String HEADING = """
            # Random systems as Crosspoint's simulator measured them. No model had a part in these figures.
            # Written by: releng/measure-accuracy random-systems --write-sample
            # seed, draw, fingerprint, load factor at the knee, load factor, half-width of the mean time, figures
            """;

    private References() {}

    /** Simulates those that the folder lacks, and keeps them there. */
    static List<Reference> of(int first, int last, Optional<Path> cache) {
        return IntStream.rangeClosed(first, last)
                .parallel()
                .mapToObj(seed -> cache.map(folder -> kept(seed, folder)).orElseGet(() -> simulated(seed)))
                .toList();
    }

    static List<Reference> sample() {
        return read(SAMPLE);
    }

    static void writeSample() {
        AtomicFile.write(
                SAMPLE,
                of(FIRST_OF_SAMPLE, LAST_OF_SAMPLE, Optional.empty()).stream()
                        .map(reference -> reference.line() + "\n")
                        .collect(Collectors.joining("", HEADING, "")));
    }

    private static Reference kept(int seed, Path folder) {
        Path file = folder.resolve(seed + ".txt");
        List<Reference> known = Files.exists(file) ? read(file) : List.of();
        return known.stream().filter(Reference::isCurrent).findAny().orElseGet(() -> {
            Reference made = simulated(seed);
            AtomicFile.write(file, made.line() + "\n");
            return made;
        });
    }

    private static Reference simulated(int seed) {
        System.err.println("Simulating system " + seed);
        return Reference.of(Measurement.of(seed));
    }

    private static List<Reference> read(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(Reference::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
