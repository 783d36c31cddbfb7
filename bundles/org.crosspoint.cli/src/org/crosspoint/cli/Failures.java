package org.crosspoint.cli;

import java.nio.file.InvalidPathException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.cli.support.Terminal;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stops a command into one message and an exit status. */
final class Failures {
    private static final String DEBUG = "CROSSPOINT_DEBUG";

    private Failures() {}

    static int report(Throwable failure, Terminal terminal) {
        if (System.getenv(DEBUG) != null) {
            failure.printStackTrace(terminal.err());
        }
        Optional<String> explanation = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .flatMap(cause -> explain(cause).stream())
                .findFirst()
                .or(() -> failure instanceof ParameterException usage
                        ? Optional.of(explainUsage(usage))
                        : Optional.empty());
        if (explanation.isPresent()) {
            terminal.error(explanation.get());
            return ExitStatus.BAD_INPUT;
        }
        Throwable fault = failure instanceof CommandLine.ExecutionException && failure.getCause() != null
                ? failure.getCause()
                : failure;
        terminal.error("Crosspoint itself failed: " + fault.getClass().getSimpleName() + ": " + fault.getMessage()
                + ". Please report this, with the output of a run that has " + DEBUG + "=1 in its environment.");
        return ExitStatus.INTERNAL_ERROR;
    }

    private static Optional<String> explain(Throwable cause) {
        if (cause instanceof InputException) {
            return Optional.of(cause.getMessage());
        }
        if (cause instanceof InvalidPathException path) {
            return Optional.of(
                    "'" + path.getInput() + "' cannot be the name of a file here: " + path.getReason() + ".");
        }
        if (cause instanceof OutOfMemoryError) {
            return Optional.of(
                    "This needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory that Java may use. Make the network smaller, or allow more with JAVA_OPTS=-Xmx16g.");
        }
        return Optional.empty();
    }

    private static String explainUsage(ParameterException usage) {
        CommandSpec command = usage.getCommandLine().getCommandSpec();
        String pointer = " See '" + command.qualifiedName() + " --help'.";
        if (!(usage instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return usage.getMessage().replaceFirst("\\.?$", ".") + pointer;
        }
        String word = unmatched.getUnmatched().get(0);
        if (word.startsWith("-")) {
            String option = word.split("=", 2)[0];
            return "There is no option '" + option + "'."
                    + hint(option, command.optionsMap().keySet()).orElse(pointer);
        }
        if (command.parent() != null) {
            return "'" + word + "' is one argument too many." + pointer;
        }
        if (word.toLowerCase(Locale.ROOT).endsWith("." + XpnetFiles.EXTENSION)) {
            return "Put a command before the file, as in 'crosspoint analyze " + word + "' or 'crosspoint open " + word
                    + "'.";
        }
        return "There is no command '" + word + "'."
                + hint(word, command.subcommands().keySet()).orElse(pointer);
    }

    private static Optional<String> hint(String typed, Set<String> known) {
        return Hints.nearest(typed, known).map(name -> " Did you mean '" + name + "'?");
    }
}
