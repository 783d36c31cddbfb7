package org.crosspoint.cli.support;

import java.nio.file.Path;
import org.crosspoint.model.Network;
import picocli.CommandLine.Parameters;

/** {@code FILE [name=value...] [--workload NAME]}. */
public final class ModelOptions extends Overrides {
    @Parameters(index = "0", paramLabel = "FILE", description = "The .xpnet file.")
    private Path file = Path.of("");

    public Path file() {
        return file;
    }

    /** The network as it is saved, without the overrides but for a traffic file. */
    public Network load() {
        return load(file);
    }
}
