package org.crosspoint.cli.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crosspoint.analysis.Request;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.Setting;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code [name=value...] [--workload NAME]}, after the file that a subclass declares. */
public abstract class Overrides {
    @Parameters(
            index = "1..*",
            paramLabel = "name=value",
            description = "Overrides the file for this run. See 'crosspoint help parameters'.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--workload", paramLabel = "NAME", description = "The workload. Default: the first of the file.")
    private @Nullable String workload;

    @Spec
    private CommandSpec command = CommandSpec.create();

    /** The workload and the overrides, with the choice of solver left open. */
    public final Request request() {
        return new Request(workload, Setting.parseAll(TrafficSettings.without(settings)), null);
    }

    /** The network of a file, with the traffic of any {@code traffic=FILE} but without the other overrides. */
    public final Network load(Path file) {
        return TrafficSettings.apply(XpnetFiles.load(file), workload, settings, new Terminal(command));
    }
}
