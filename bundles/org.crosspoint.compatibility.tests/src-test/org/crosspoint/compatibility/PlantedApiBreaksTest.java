package org.crosspoint.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles a small bundle before and after one change. What breaks is taken from chapter 13 of the Java specification. */
class PlantedApiBreaksTest {
    private static final String MANIFEST = """
            Bundle-SymbolicName: sample
            Require-Bundle: below;visibility:=reexport
            Export-Package: org.crosspoint.sample
            """;
    private static final String SOURCE = """
            package org.crosspoint.sample;
            import java.util.List;
            public class Api {
                public static final int MOST = 64;
                public interface Solver { String id(); default int rank() { return 0; } }
                public sealed interface Shape permits Ring { }
                public record Ring(int size) implements Shape { }
                public enum Unit { CYCLES, HOPS }
                public static class Base { }
                public static class Builder extends Base implements Cloneable {
                    public Builder() { }
                    public List<String> names(int... ids) { return null; }
                    protected void check() { }
                    void hidden() { }
                }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MOST = 64               | MOST = 65                              | has lost: static int MOST = 64
            CYCLES, HOPS            | CYCLES                                 | Api$Unit HOPS
            String id();            | String id(); String title();           | newly requires implementing title()
            default int rank() { return 0; } | int rank();                   | newly requires implementing rank()
            interface Solver {      | interface Solver extends Runnable {    | newly requires implementing run()
            String id();            | String name();                         | has lost: String id()
            Ring(int size)          | Ring(int size, int width)              | has lost: new(int)
            Ring(int size)          | Ring(long size)                        | has lost: int size()
            List<String> names      | List<Integer> names                    | has lost: List<String> names(int...)
            int... ids)             | int[] ids)                             | has lost: List<String> names(int...)
            int... ids)             | int... ids) throws Exception           | has lost: List<String> names(int...)
            public List<String>     | public static List<String>             | has lost: List<String> names(int...)
            public List<String>     | protected List<String>                 | has lost: List<String> names(int...)
            public List<String>     | public final List<String>              | newly requires not overriding names(int[])
            protected void check    | void check                             | has lost: protected void check()
            public Builder()        | Builder()                              | has lost: new()
            static class Builder    | static final class Builder             | has lost: can be extended
            static class Builder    | static abstract class Builder          | has lost: can be instantiated
            static class Builder    | class Builder                          | has lost: is a class
            implements Cloneable    | ''                                     | has lost: extends Cloneable
            public enum Unit        | enum Unit                              | Api$Unit is gone
            ;visibility:=reexport   | ''                                     | has lost: re-exports below
            Package: org.crosspoint.sample | Package: org.crosspoint.sample;x-internal:=true | sample.Api is gone
            Package: org.crosspoint.sample | Package: org.crosspoint.sample;x-friends:=a     | sample.Api is gone
            """)
    void findsABreak(String before, String after, String complaint) throws Exception {
        List<String> breaks = changed(before, after).breaksOf(released());
        assertTrue(breaks.stream().anyMatch(found -> found.contains(complaint)), breaks::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CYCLES, HOPS            | CYCLES, HOPS, BYTES
            String id();            | String id(); default String title() { return id(); }
            permits Ring { }        | permits Ring { int size(); }
            Ring(int size) implements Shape { } | Ring(int size, int width) implements Shape { public Ring(int size) { this(size, 1); } }
            protected void check    | public void check
            void hidden() { }       | ''
            int... ids)             | int... ids) throws IllegalStateException
            """)
    void allowsWhatBreaksNobody(String before, String after) throws Exception {
        assertEquals(List.of(), changed(before, after).breaksOf(released()));
    }

    @Test
    void allowsAMethodToMoveToASupertype() throws Exception {
        String method = "protected void check() { }";
        String moved = SOURCE.replace(method, "").replace("class Base { }", "class Base { " + method + " }");
        assertEquals(List.of(), describe(MANIFEST, moved).breaksOf(released()));
    }

    @Test
    void listsWhatIsAdded() throws Exception {
        assertEquals(
                "type org.crosspoint.sample.Api$Builder\n  void hidden()\n",
                changed("void hidden", "public void hidden").beyond(released()).toString());
    }

    /** As the check reads it: from text. */
    private Promises released() throws Exception {
        return Promises.parse(describe(MANIFEST, SOURCE).toString());
    }

    private Promises changed(String before, String after) throws Exception {
        assertTrue((MANIFEST + SOURCE).contains(before), before);
        return describe(MANIFEST.replace(before, after), SOURCE.replace(before, after));
    }

    private Promises describe(String manifest, String source) throws Exception {
        Path bundle = Files.createTempDirectory(folder, "bundle");
        Path file = Files.writeString(bundle.resolve("Api.java"), source);
        String[] arguments = {"-proc:none", "-cp", bundle.toString(), "-d", bundle.toString(), file.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        var promises = new Promises();
        try (var loader = new URLClassLoader(new URL[] {bundle.toUri().toURL()}, null)) {
            Bundles.describe(Files.writeString(bundle.resolve("MANIFEST.MF"), manifest), loader, promises);
        }
        return promises;
    }
}
