package org.crosspoint.cli.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crosspoint.model.value.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code crosspoint open}, for the help. The start script runs the workbench itself, in a Java of its own kind. */
@Command(name = "open", description = "Starts the workbench, as does crosspoint with no arguments.")
public final class OpenCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The .xpnet file to show.")
    private Optional<Path> file = Optional.empty();

    @Override
    public Integer call() {
        throw new InputException("Only the start script opens the workbench. Run: crosspoint open"
                + file.map(path -> " " + path).orElse(""));
    }
}
