package org.crosspoint.cli.support;

import java.nio.file.Path;
import java.util.List;
import org.crosspoint.analysis.Request;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.Setting;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code [--workload NAME]}, and the overrides that a subclass declares after its own parameters. */
public abstract class RequestOptions {
    /** The help of the overrides. */
    protected static final String OVERRIDES = "Overrides the file for this run. See 'crosspoint help parameters'.";

    @Option(names = "--workload", paramLabel = "NAME", description = "The workload. Default: the first of the file.")
    private @Nullable String workload;

    @Spec
    private CommandSpec command = CommandSpec.create();

    protected abstract List<String> settings();

    /** The workload and the overrides, with the choice of solver left open. */
    public final Request request() {
        return new Request(workload, Setting.parseAll(TrafficSettings.without(settings())), null);
    }

    /** The network of a file, with the traffic of any {@code traffic=FILE} but without the other overrides. */
    public final Network load(Path file) {
        return TrafficSettings.apply(XpnetFiles.load(file), workload, settings(), new Terminal(command));
    }
}
