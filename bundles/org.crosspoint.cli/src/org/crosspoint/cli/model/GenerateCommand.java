package org.crosspoint.cli.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.cli.support.Terminal;
import org.crosspoint.model.Network;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.check.ModelCheck;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.generate.Generator;
import org.crosspoint.topology.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code crosspoint generate}. */
@Command(name = "generate", description = "Makes a regular network, laid out and with a workload.")
public final class GenerateCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String kind = "";

    @Parameters(
            index = "1..*",
            paramLabel = "name=value",
            description =
                    "Its size, hardware and workload. See 'crosspoint help generators' and 'crosspoint help parameters'.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The .xpnet file to write.")
    private Path file = Path.of("");

    @Option(names = "--name", paramLabel = "TEXT", description = "The title of the network.")
    private Optional<String> name = Optional.empty();

    @Option(names = "--description", paramLabel = "TEXT", description = "Free text about the network.")
    private Optional<String> description = Optional.empty();

    @Mixin
    private Terminal terminal = new Terminal();

    /** The kinds of network, for the help. */
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Generator.values()).map(Generator::kind).iterator();
        }
    }

    @Override
    public Integer call() {
        Network network = Settings.generate(kind, Setting.parseAll(settings));
        name.ifPresent(network::setName);
        description.ifPresent(network::setDescription);
        InvalidModelException.throwIfAny(ModelCheck.hardware(network));
        network.getWorkloads().forEach(workload -> InvalidModelException.throwIfAny(ModelCheck.workload(workload)));
        XpnetFiles.save(network, file);
        terminal.note("Wrote " + file + ": " + Census.of(network) + ".");
        return ExitStatus.ANSWERED;
    }
}
