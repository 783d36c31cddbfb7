package org.crosspoint.cli.support;

import java.io.PrintWriter;
import java.util.stream.Collectors;
import org.crosspoint.report.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The two streams of a command. Mix it in rather than using {@code System.out}, which builds and tests replace. */
@Command
public final class Terminal {
    @Spec
    private CommandSpec command = CommandSpec.create();

    /** For picocli, which then sets the command. */
    public Terminal() {}

    public Terminal(CommandSpec command) {
        this.command = command;
    }

    /** Where results go. */
    public PrintWriter out() {
        return command.commandLine().getOut();
    }

    /** Where progress, warnings and errors go. */
    public PrintWriter err() {
        return command.commandLine().getErr();
    }

    /** Tells the user something that is not a result. */
    public void note(String message) {
        out().flush();
        err().print(message.lines().map(TextTable::oneLine).collect(Collectors.joining("\n", "", "\n")));
        err().flush();
    }

    public void warn(String message) {
        note("warning: " + message);
    }

    public void error(String message) {
        note("error: " + message);
    }

    /** Progress on standard error. Close it before printing anything else. */
    public ProgressBar progress(String label) {
        return new ProgressBar(label, err(), Boolean.getBoolean("crosspoint.terminal"));
    }
}
