package org.crosspoint.cli.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.cli.support.ModelOptions;
import org.crosspoint.cli.support.OutputFiles;
import org.crosspoint.cli.support.ProgressBar;
import org.crosspoint.cli.support.ResultNotes;
import org.crosspoint.cli.support.SolverChoice;
import org.crosspoint.cli.support.Terminal;
import org.crosspoint.diagram.DiagramOptions;
import org.crosspoint.diagram.Diagrams;
import org.crosspoint.diagram.style.Theme;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code crosspoint render}. */
@Command(name = "render", description = "Draws a network, coloured and labelled with its results, as SVG or PNG.")
public final class RenderCommand implements Callable<Integer> {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private SolverChoice solver = new SolverChoice();

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description = "The metric to show. Default: efficiency, utilisation and waiting time together.")
    private Optional<String> metric = Optional.empty();

    @Option(names = "--plain", description = "Draws the network without solving it.")
    private boolean plain;

    @Option(names = "--dark", description = "Draws on a dark background.")
    private boolean dark;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The .svg or .png file to write.")
    private Path file = Path.of("");

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public Integer call() {
        var analysis = new Analysis();
        checkOptions(analysis.solvers());
        Request request = model.request().withSolver(solver.id());
        Network saved = model.load();
        Result result = null;
        if (!plain) {
            try (ProgressBar progress = terminal.progress("Working")) {
                result = analysis.run(saved, request, progress);
            }
            result.warnings().forEach(terminal::warn);
            if (!result.status().isAnswer()) {
                return ResultNotes.fail(result, terminal);
            }
            ResultNotes.tellLimits(result, terminal);
        }
        var options =
                new DiagramOptions(metric.orElse(DiagramOptions.DEFAULT.metric()), dark ? Theme.DARK : Theme.LIGHT);
        Diagrams.export(analysis.configure(saved, request), result, options, file);
        return ExitStatus.ANSWERED;
    }

    private void checkOptions(Solvers solvers) {
        if (!OutputFiles.checkForResults(file).toString().matches("(?is).*\\.(svg|png)")) {
            throw new InputException("Cannot tell the format of " + file + ". End its name with .svg or .png.");
        }
        if (plain && (metric.isPresent() || solver.id() != null)) {
            throw new InputException("--plain shows no results, so it cannot go with --metric or --solver.");
        }
        metric.filter(name -> !name.equals(DiagramOptions.DEFAULT.metric())).ifPresent(solvers::metric);
    }
}
