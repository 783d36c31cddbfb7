package org.crosspoint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** The entries of a jar with one small solver, which a test can spoil before it writes them. */
final class Dropin {
    static final String CLASS_FILE = "example/Probe.class";
    static final String HELPER_FILE = "example/Helper.class";

    private static final String PLUGIN_XML = """
            <plugin>
              <extension point="org.crosspoint.analysis.solvers"><solver class="example.Probe"/></extension>
            </plugin>
            """;
    private static final String SOURCE = """
            package example;
            import java.util.*;
            import org.crosspoint.analysis.result.*;
            import org.crosspoint.analysis.solver.*;
            import org.crosspoint.topology.Scenario;
            public class Probe implements Solver {
                public String id() { return "probe"; }
                public String title() { return "A probe"; }
                public int rank() { return 1; }
                public List<SolverOption> options() { return List.of(); }
                public Optional<Obstacle> obstacle(Scenario scenario) { return Optional.empty(); }
                public Result solve(Scenario scenario, Run run) {
                    var result = new ResultBuilder(id(), scenario);
                    result.summary().put(Metrics.LATENCY, Helper.latency());
                    return result.build(Status.SOLVED);
                }
            }
            """;
    private static final String HELPER =
            "package example; public class Helper { public static double latency() { return 42; } }";

    final Map<String, byte[]> entries = new TreeMap<>();

    /** Compiles the solver, after replacing in its sources the first of each two texts by the second. */
    Dropin(String... replacements) throws IOException {
        Path work = Files.createTempDirectory(Path.of("target"), "dropin");
        String solver = SOURCE;
        String helper = HELPER;
        for (int i = 0; i < replacements.length; i += 2) {
            solver = solver.replace(replacements[i], replacements[i + 1]);
            helper = helper.replace(replacements[i], replacements[i + 1]);
        }
        Path lib = Checkout.COMMAND_LINE.resolve("lib");
        String classPath = Checkout.namesIn(lib).stream()
                .map(jar -> lib.resolve(jar).toString())
                .collect(Collectors.joining(File.pathSeparator));
        String[] arguments = {
            "-proc:none",
            "-cp",
            classPath,
            "-d",
            work.toString(),
            Files.writeString(work.resolve("Probe.java"), solver).toString(),
            Files.writeString(work.resolve("Helper.java"), helper).toString()
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        entries.put(CLASS_FILE, Files.readAllBytes(work.resolve(CLASS_FILE)));
        entries.put(HELPER_FILE, Files.readAllBytes(work.resolve(HELPER_FILE)));
        with("plugin.xml", PLUGIN_XML);
    }

    Dropin with(String name, String text) {
        entries.put(name, text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    Dropin declaring(String text, String replacement) {
        return with("plugin.xml", PLUGIN_XML.replace(text, replacement));
    }

    Dropin without(String name) {
        entries.remove(name);
        return this;
    }

    void writeTo(Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
    }
}
