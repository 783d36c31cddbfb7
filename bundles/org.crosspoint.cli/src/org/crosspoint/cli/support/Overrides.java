package org.crosspoint.cli.support;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** {@code [name=value...] [--workload NAME]}, after the file that a subclass declares. */
public abstract class Overrides extends RequestOptions {
    @Parameters(index = "1..*", paramLabel = "name=value", description = OVERRIDES)
    private List<String> settings = new ArrayList<>();

    @Override
    protected final List<String> settings() {
        return settings;
    }
}
