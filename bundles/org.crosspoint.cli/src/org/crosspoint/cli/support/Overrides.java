package org.crosspoint.cli.support;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.analysis.Request;
import org.crosspoint.model.value.Setting;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code [name=value...] [--workload NAME]}, after the file that a subclass declares. */
public abstract class Overrides {
    @Parameters(
            index = "1..*",
            paramLabel = "name=value",
            description = "Overrides the file for this run. See 'crosspoint help parameters'.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--workload", paramLabel = "NAME", description = "The workload. Default: the first of the file.")
    private @Nullable String workload;

    /** The workload and the overrides, with the choice of solver left open. */
    public final Request request() {
        return new Request(workload, Setting.parseAll(settings), null);
    }
}
