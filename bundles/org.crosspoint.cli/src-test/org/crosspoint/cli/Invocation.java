package org.crosspoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command line inside the test's own Java. */
public record Invocation(int status, String out, String err) {
    /** Runs a command; each argument is used as its text. */
    public static Invocation of(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        int status = new CrosspointTool().run(new PrintWriter(out), new PrintWriter(err), words);
        return new Invocation(status, out.toString(), err.toString());
    }

    public static Path example(String name) {
        return Path.of(System.getProperty("root.dir"), "examples", name + ".xpnet");
    }

    /** Checks the exit status. */
    public Invocation expect(int expected) {
        assertEquals(expected, status, err);
        return this;
    }

    /** Checks for exit status 2, no results, and one message that holds the text. */
    public void expectRefusal(String text) {
        expect(2);
        assertEquals("", out);
        assertTrue(err.startsWith("error: ") && err.contains(text), err);
        assertFalse(err.contains("Exception") || err.contains("\tat "), err);
    }

    public JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
