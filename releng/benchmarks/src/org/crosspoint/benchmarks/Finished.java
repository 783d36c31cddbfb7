package org.crosspoint.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * A process that has run to its end.
 *
 * @param peakBytes its greatest resident memory; 0 where the system does not tell
 */
record Finished(int status, double seconds, long peakBytes, String output) {
    private static final long POLL_MILLIS = 10;
    private static final long MOST_SECONDS = 900;

    static Finished run(List<String> command, Path folder) {
        Path log = folder.resolve("output.txt");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
            long peak = 0;
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakBytes(process));
                if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(MOST_SECONDS)) {
                    process.destroyForcibly();
                    throw new IllegalStateException(command + " did not end in " + MOST_SECONDS + " s");
                }
            }
            return new Finished(
                    process.exitValue(),
                    (System.nanoTime() - start) / 1e9,
                    peak,
                    new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The number in the last match of a pattern's first group. */
    double number(String regex) {
        return Pattern.compile(regex)
                .matcher(output)
                .results()
                .reduce((earlier, later) -> later)
                .map(match -> Double.parseDouble(match.group(1)))
                .orElseThrow(() -> new IllegalStateException("Expected '" + regex + "' in:\n" + output));
    }

    private static long peakBytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
