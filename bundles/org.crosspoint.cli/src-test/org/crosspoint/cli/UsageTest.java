package org.crosspoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.cli.support.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            anlyze                                   | Did you mean 'analyze'?
            TORUS                                    | Put a command before the file
            analyze                                  | FILE
            analyze missing.xpnet                    | missing.xpnet
            analyze TORUS --fromat json              | Did you mean '--format'?
            analyze TORUS --format jsno              | Did you mean 'json'?
            analyze TORUS --format                   | --format
            analyze TORUS --solver wormhole-mav      | Did you mean 'wormhole-mva'?
            analyze TORUS --solver buffered-mva      | does not apply
            analyze TORUS --workload defualt         | Did you mean 'default'?
            analyze TORUS thinktime=3                | Did you mean 'thinkTime'?
            analyze TORUS thinkTime=NaN              | not a number
            analyze TORUS thinkTime                  | name=value
            analyze TORUS --require eficiency>0.5    | Did you mean 'efficiency'?
            analyze TORUS --require efficiency       | not a condition
            analyze TORUS --solver wormhole-mva --require latencyP99<5     | gives no latencyP99
            analyze TORUS -o no/such/folder/a.json   | does not exist
            analyze TORUS -o TORUS                   | model file
            analyze TORUS --report a.pdf             | Cannot tell the format
            generate tours -o a.xpnet                | Did you mean 'torus'?
            generate torus                           | --output
            generate torus radix=100000 -o a.xpnet   | limit
            render TORUS --metric utilisation -o a.svg | Did you mean 'utilization'?
            render TORUS --busiest 0 -o a.svg        | 1 or more
            render TORUS --stream cpu -o a.svg       | has no stream 'cpu'
            render TORUS --busiest 3 --class a -o a.svg | only one of
            render TORUS --plain --scale fit -o a.svg | --plain shows no results
            render TORUS -o a.gif                    | .svg or .png
            solvers --format html                    | not html
            help metric                              | Did you mean 'metrics'?
            help analyze validate                    | one argument too many
            """)
    void badUsageGetsOneClearMessage(String line, String message) {
        Object[] words = Stream.of(line.split(" "))
                .map(word -> word.equals("TORUS") ? Invocation.example("torus-wormhole") : word)
                .toArray();
        Invocation.of(words).expectRefusal(message);
    }

    @Test
    void everyCommandHasHelp() {
        String overview = Invocation.of("--help").expect(0).out();
        for (String command : Commands.parserFor().getSubcommands().keySet()) {
            assertTrue(overview.contains("  " + command + " "), command);
            String help = Invocation.of(command, "--help").expect(0).out();
            assertTrue(help.startsWith("Usage: crosspoint " + command), help);
            assertEquals(help, Invocation.of("help", command).expect(0).out());
        }
    }

    @ParameterizedTest
    @CsvSource({"parameters, thinkTime", "parameters, slowdown", "generators, wiring=", "metrics, saturationRate"})
    void helpListsTheNames(String topic, String name) {
        assertTrue(Invocation.of("help", topic).expect(0).out().contains(name));
    }

    @Test
    void aFaultOfOurOwnIsNotBlamedOnTheInput() {
        var err = new StringWriter();
        var terminal =
                new Terminal(Commands.parserFor().setErr(new PrintWriter(err)).getCommandSpec());
        assertEquals(ExitStatus.INTERNAL_ERROR, Failures.report(new IllegalStateException("broken"), terminal));
        assertEquals(ExitStatus.BAD_INPUT, Failures.report(new RuntimeException(new OutOfMemoryError()), terminal));
        assertEquals(2, err.toString().lines().count(), err.toString());
        assertTrue(err.toString().contains("JAVA_OPTS=-Xmx"), err.toString());
    }
}
