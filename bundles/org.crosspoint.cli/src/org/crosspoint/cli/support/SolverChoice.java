package org.crosspoint.cli.support;

import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** {@code [--solver ID]}. */
public final class SolverChoice {
    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "The solver. Default: the best one that applies. See 'crosspoint solvers'.")
    private @Nullable String id;

    /** The id, or null for the best solver. */
    public @Nullable String id() {
        return id;
    }
}
