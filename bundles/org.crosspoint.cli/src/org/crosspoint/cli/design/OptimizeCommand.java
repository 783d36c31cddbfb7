package org.crosspoint.cli.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.cli.support.Format;
import org.crosspoint.cli.support.ModelOptions;
import org.crosspoint.cli.support.OutputFiles;
import org.crosspoint.cli.support.SearchConsole;
import org.crosspoint.cli.support.Terminal;
import org.crosspoint.design.sizing.Sizer;
import org.crosspoint.design.sizing.Sizing;
import org.crosspoint.design.sizing.Specification;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code crosspoint optimize}. */
@Command(
        name = "optimize",
        description =
                "Finds the cheapest widths, buffers and channels that meet every requirement under every workload.")
public final class OptimizeCommand implements Callable<Integer> {
    private static final int FEWEST_TRIALS = 20;
    private static final int MOST_TRIALS = 1_000_000;

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = "--free",
            required = true,
            paramLabel = "name=VALUES",
            description = "What may change, for each element on its own, such as width=32,64,128 or bufferDepth=2..16;"
                    + " or for one, such as S0-S1.width=64,128. May be repeated.")
    private List<String> free = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The .xpnet file to write the design to. It cannot be the input.")
    private Optional<Path> file = Optional.empty();

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description = "What the front sets against cost. Default: the mean time.")
    private Optional<String> metric = Optional.empty();

    @Option(
            names = "--trials",
            paramLabel = "N",
            description = "About how many designs to solve. Default: as suits the network.")
    private Optional<Integer> trials = Optional.empty();

    @Option(names = "--unchecked", description = "Trusts the model, and does not simulate the design.")
    private boolean unchecked;

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private SizingOutput output = new SizingOutput();

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public Integer call() {
        var analysis = new Analysis();
        file.ifPresent(path -> {
            OutputFiles.checkForModel(path, model.file());
            if (Format.of(path).isPresent()
                    || SizingOutput.isChart(path)
                    || path.toString().equals("-")) {
                throw new InputException(
                        "-o names the model to write, such as sized.xpnet. For results, use --format or --report.");
            }
        });
        output.check();
        var specification = new Specification(
                search.request(model),
                free,
                search.conditions(analysis),
                metric.map(name -> Quantity.parse(name, analysis.solvers())),
                trials.stream()
                        .mapToInt(count -> SearchOptions.within("--trials", count, FEWEST_TRIALS, MOST_TRIALS))
                        .findFirst(),
                !unchecked,
                search.jobs());
        Network network = model.load();
        try (var console = new SearchConsole("Sizing", terminal)) {
            Sizing sizing = Sizer.size(analysis, network, specification, console);
            console.endProgress();
            file.ifPresent(path -> sizing.network().ifPresent(sized -> XpnetFiles.save(sized, path)));
            output.write(network, sizing, terminal.out());
            sizing.warnings().forEach(terminal::warn);
            sizing.unmet()
                    .forEach(unmet -> terminal.note("Cannot meet " + unmet.requirement() + ". " + unmet.reason()));
            if (sizing.chosen().isEmpty() && sizing.checks().size() > 1) {
                terminal.note("Every workload of the file counts. To size for one alone, name it with --workload.");
            }
            file.ifPresent(path -> terminal.note(
                    sizing.chosen().isPresent() ? "Wrote " + path + "." : "Nothing was written to " + path + "."));
            return sizing.chosen().isPresent() ? ExitStatus.ANSWERED : ExitStatus.REQUIREMENT_FAILED;
        } catch (CancellationException e) {
            terminal.error("Stopped before any design was solved.");
            return ExitStatus.NO_ANSWER;
        }
    }
}
