package org.crosspoint.tests.booksim;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.regex.Pattern;

/** A {@code booksim} executable. What it prints is kept, so that a run is made once and a regeneration can be resumed. */
final class BookSim {
    private static final String OVERALL = "Overall Traffic Statistics";
    private static final String UNSTABLE = "Simulation unstable";
    private static final String DEADLOCK = "Possible network deadlock";

    private final Path executable;
    private final Path folder;

    /** @param files what configurations may refer to, by name */
    BookSim(Path executable, Path cache, Map<String, String> files) throws IOException {
        this.executable = executable.toAbsolutePath();
        folder = Files.createDirectories(cache.resolve(digest(Files.readAllBytes(executable))));
        for (var file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    /** For each class, the mean time from a packet's creation to the arrival of its tail; infinite if the run was unstable. */
    List<Double> latencies(Configuration configuration) {
        String output = output(configuration);
        return output.contains(OVERALL) ? figures(output, "Packet latency average") : List.of(Double.POSITIVE_INFINITY);
    }

    /** That of the slowest class. */
    double latency(Configuration configuration) {
        return Collections.max(latencies(configuration));
    }

    /** The flits accepted per node per cycle; empty if the run deadlocked. */
    OptionalDouble throughput(Configuration configuration) {
        String output = output(configuration);
        return output.contains(OVERALL)
                ? OptionalDouble.of(
                        figures(output, "Accepted flit rate average").get(0))
                : OptionalDouble.empty();
    }

    private static List<Double> figures(String output, String name) {
        List<Double> found = Pattern.compile(name + " = (\\S+)")
                .matcher(output.substring(output.indexOf(OVERALL)))
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
        if (found.isEmpty()) {
            throw new IllegalStateException("BookSim did not print '" + name + "'");
        }
        return found;
    }

    private String output(Configuration configuration) {
        String name = digest(configuration.text().getBytes(StandardCharsets.UTF_8));
        Path kept = folder.resolve(name + ".out");
        try {
            if (!Files.exists(kept)) {
                Files.writeString(kept, run(Files.writeString(folder.resolve(name + ".cfg"), configuration.text())));
            }
            return Files.readString(kept);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its exit status is the same after a good run and a bad file, and a deadlocked run never ends. */
    private String run(Path file) throws IOException {
        Process process = new ProcessBuilder(
                        executable.toString(), file.getFileName().toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        var output = new StringBuilder();
        String last = "nothing";
        try (BufferedReader lines = process.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                output.append(line).append('\n');
                if (line.contains(DEADLOCK) || line.contains(UNSTABLE)) {
                    return output.toString();
                }
                last = line.isBlank() ? last : line;
            }
        } finally {
            process.destroy();
        }
        if (output.indexOf(OVERALL) < 0) {
            throw new IllegalStateException("BookSim gave no figures for " + file + ". It last printed " + last);
        }
        return output.toString();
    }

    private static String digest(byte[] bytes) {
        return UUID.nameUUIDFromBytes(bytes).toString();
    }
}
