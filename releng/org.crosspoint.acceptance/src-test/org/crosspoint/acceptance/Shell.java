package org.crosspoint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs lines of {@code sh} in a folder, with no display and with the built {@code crosspoint} on the path. */
final class Shell {
    private static final int MINUTES_BEFORE_GIVING_UP = 15;

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    /** What a line left behind. */
    record Outcome(String line, int status, String out, String err) {
        Outcome expect(int expected) {
            assertEquals(expected, status, this::transcript);
            return this;
        }

        /** Checks that one of the two streams holds the text. */
        Outcome shows(String text) {
            assertTrue((out + err).contains(text), () -> "No '" + text + "' in " + transcript());
            return this;
        }

        private String transcript() {
            return line + "\n" + out + err;
        }
    }

    Shell(Path folder) {
        this.folder = folder;
        environment.put("PATH", Checkout.COMMAND_LINE + File.pathSeparator + System.getenv("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put(
                "XDG_CACHE_HOME", Path.of("target/cache").toAbsolutePath().toString());
    }

    Shell with(String name, Object value) {
        environment.put(name, value.toString());
        return this;
    }

    /** The line goes through a file, so that its letters do not depend on this Java's locale. */
    Outcome run(String line) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "shell");
        Path script = Files.writeString(scratch.resolve("script"), line + "\n");
        var builder = new ProcessBuilder("sh", "-e", script.toString())
                .directory(folder.toFile())
                .redirectOutput(scratch.resolve("out").toFile())
                .redirectError(scratch.resolve("err").toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        if (!process.waitFor(MINUTES_BEFORE_GIVING_UP, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError("No end to: " + line);
        }
        return new Outcome(line, process.exitValue(), read(scratch.resolve("out")), read(scratch.resolve("err")));
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
