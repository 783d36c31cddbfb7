package org.crosspoint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Other people's solvers in the folder of drop-ins. Every jar here has classes of the same names. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class DropinsTest {
    private static final String ANALYZE = "crosspoint analyze crossbar.xpnet rate=0.3 --format csv";
    private static final String SWEEP = "crosspoint sweep crossbar.xpnet --vary rate=0.1,0.2 --solver probe ";
    private static final int MAJOR_VERSION_BYTE = 7;

    @TempDir
    Path folder;

    private Path dropins;
    private Shell shell;

    @BeforeEach
    void start() throws Exception {
        Files.copy(Checkout.ROOT.resolve("examples/crossbar.xpnet"), folder.resolve("crossbar.xpnet"));
        dropins = folder.resolve("my drop-ins");
        shell = new Shell(folder).with("CROSSPOINT_DROPINS", dropins);
    }

    @Test
    void eachBadOneIsNamedAndHarmsNoOther() throws Exception {
        String alone = shell.run(ANALYZE).expect(0).out();
        new Dropin().writeTo(dropins.resolve("good.jar"));
        named("missing").declaring("Probe", "Gone").writeTo(dropins.resolve("missing.jar"));
        named("rate", "List.of()", "List.of(SolverOption.choice(\"rate\", \"\", \"a\"))")
                .writeTo(dropins.resolve("rate.jar"));
        named("radix", "List.of()", "List.of(SolverOption.choice(\"radix\", \"\", \"a\"))")
                .writeTo(dropins.resolve("radix.jar"));
        named("crossbar-queue").writeTo(dropins.resolve("built-in-id.jar"));
        new Dropin("42", "7").writeTo(dropins.resolve("twin.jar"));
        named("xml").declaring("</plugin>", "").writeTo(dropins.resolve("xml.jar"));
        named("classless").declaring("class=", "type=").writeTo(dropins.resolve("classless.jar"));
        named("other").declaring("Probe", "Helper").writeTo(dropins.resolve("no-solver.jar"));
        named("null", "return \"A probe\"", "return null").writeTo(dropins.resolve("null.jar"));
        named("start", "Solver {", "Solver { static int n = 1 / 0;").writeTo(dropins.resolve("start.jar"));
        named("hidden", "Solver {", "Solver { Probe() { }").writeTo(dropins.resolve("hidden.jar"));
        named("throws", "return 1;", "return 100;", "return Optional.empty();", "throw new StackOverflowError();")
                .writeTo(dropins.resolve("throws.jar"));
        Dropin newer = named("newer");
        newer.entries.get(Dropin.CLASS_FILE)[MAJOR_VERSION_BYTE] = Byte.MAX_VALUE;
        newer.writeTo(dropins.resolve("newer.jar"));
        Files.writeString(dropins.resolve("text.jar"), "<html>Not found</html>");
        Map<String, String> reasons = Map.ofEntries(
                Map.entry("missing", "example.Gone is missing"),
                Map.entry("rate", "option called 'rate'"),
                Map.entry("radix", "option called 'radix'"),
                Map.entry("built-in-id", "the id 'crossbar-queue', which one of Crosspoint's"),
                Map.entry("twin", "good.jar has already"),
                Map.entry("xml", "plugin.xml is not well-formed"),
                Map.entry("classless", "line 2 of its plugin.xml has no class"),
                Map.entry("no-solver", "does not implement Solver"),
                Map.entry("null", "gives null"),
                Map.entry("start", "threw ArithmeticException"),
                Map.entry("hidden", "a public constructor"),
                Map.entry("throws", "asked whether it applies"),
                Map.entry("newer", "built for a newer Java"),
                Map.entry("text", "is not a jar"));

        Shell.Outcome outcome = shell.run(ANALYZE).expect(0);
        assertEquals(alone, outcome.out());
        List<String> warnings =
                outcome.err().lines().filter(line -> line.contains("drop-in")).toList();
        reasons.forEach((jar, reason) -> assertTrue(
                warnings.stream().anyMatch(line -> line.contains("/" + jar + ".jar is") && line.contains(reason)),
                () -> jar + " in " + outcome.err()));
        assertEquals(reasons.size(), warnings.size(), outcome.err());
        shell.run(ANALYZE + " --solver probe").expect(0).shows("latency,,42,");
        shell.run("crosspoint solvers crossbar.xpnet").expect(0).shows("it threw StackOverflowError");
        shell.run(ANALYZE + " --solver throws").expect(2).shows("throws does not apply");
        shell.run("crosspoint help parameters").expect(0).shows("hotFraction");
    }

    @Test
    void oneThatFailsToSolveIsBlamedUntilItsLibraryIsBesideIt() throws Exception {
        new Dropin().without(Dropin.HELPER_FILE).writeTo(dropins.resolve("solver.jar"));
        shell.run(ANALYZE + " --solver probe").expect(2).shows("solver.jar needs the class example.Helper");

        new Dropin().without(Dropin.CLASS_FILE).without("plugin.xml").writeTo(dropins.resolve("library.jar"));
        assertEquals(
                "",
                shell.run(ANALYZE + " --solver probe").expect(0).shows(",42,").err());
    }

    @Test
    void pointsOfTwoBuildsOfASolverAreNeverMixed() throws Exception {
        new Dropin().writeTo(dropins.resolve("probe.jar"));
        shell.run(SWEEP + "--shard 1/2 -o 1.shard").expect(0);

        new Dropin("42", "43").writeTo(dropins.resolve("probe.jar"));
        shell.run(SWEEP + "--shard 1/2 -o 1.shard").expect(2).shows("another build");
        shell.run(SWEEP + "--shard 2/2 -o 2.shard").expect(0);
        shell.run("crosspoint merge 1.shard 2.shard").expect(2).shows("cannot be mixed");
        shell.run("crosspoint merge 1.shard --partial").expect(0).shows("come from another build");

        shell.run(SWEEP + "--shard 1/2 -o 1.shard --no-resume").expect(0);
        String merged = shell.run("crosspoint merge 1.shard 2.shard --format csv")
                .expect(0)
                .out();
        assertEquals(2, merged.lines().filter(row -> row.contains(",43,")).count(), merged);
    }

    @Test
    void theSameCodeResumesUnderAnotherNameAndManifestAndBesideABrokenJar() throws Exception {
        new Dropin().writeTo(dropins.resolve("probe.jar"));
        shell.run(SWEEP + "--shard 1/2 -o 1.shard").expect(0);

        Files.writeString(dropins.resolve("probe.jar"), "broken");
        new Dropin()
                .with("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nBundle-Version: 1.0.0.later\n")
                .writeTo(dropins.resolve("rebuilt.jar"));
        Shell.Outcome outcome =
                shell.run(SWEEP + "--shard 1/2 -o 1.shard").expect(0).shows("Resuming: 1 of 1");
        assertFalse(outcome.err().contains("another build"));
    }

    /** The headless application loads solvers as the workbench does, and needs no display. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void eclipseLoadsThemTooAndItsShardsMergeWithThoseOfTheCommandLine() throws Exception {
        new Dropin("return 42;", "return new com.google.gson.JsonPrimitive(42).getAsDouble();")
                .writeTo(dropins.resolve("probe.jar"));
        named("missing").declaring("Probe", "Gone").writeTo(dropins.resolve("missing.jar"));
        shell.with("ARCHIVE", Checkout.ARCHIVES.resolve("crosspoint-linux-x86_64.tar.gz"))
                .run("""
                        mkdir 'my tools'; tar -xzf "$ARCHIVE" -C 'my tools'
                        "$JAVA_HOME/bin/java" "-Dcrosspoint.dropins=$CROSSPOINT_DROPINS" \\
                          -jar 'my tools'/crosspoint/plugins/org.eclipse.equinox.launcher_*.jar -data @none \\
                          -application org.crosspoint.cli.application \\
                        """ + SWEEP.replace("crosspoint ", "") + "--shard 1/2 -o 1.shard")
                .expect(0)
                .shows("example.Gone is missing");
        shell.run(SWEEP + "--shard 2/2 -o 2.shard").expect(0);
        shell.run("crosspoint merge 1.shard 2.shard --format csv").expect(0).shows("0.1,probe,solved,42,");
    }

    private static Dropin named(String id, String... replacements) throws Exception {
        String[] all = Arrays.copyOf(replacements, replacements.length + 2);
        all[replacements.length] = "\"probe\"";
        all[replacements.length + 1] = "\"" + id + "\"";
        return new Dropin(all);
    }
}
