package org.crosspoint.cli.support;

import java.nio.file.Path;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import picocli.CommandLine.Parameters;

/** {@code FILE [name=value...] [--workload NAME]}. */
public final class ModelOptions extends Overrides {
    @Parameters(index = "0", paramLabel = "FILE", description = "The .xpnet file.")
    private Path file = Path.of("");

    public Path file() {
        return file;
    }

    /** The network as it is saved, without the overrides. */
    public Network load() {
        return XpnetFiles.load(file);
    }
}
