package org.crosspoint.cli.simulate;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.compare.Comparison;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.cli.support.Format;
import org.crosspoint.cli.support.ModelOptions;
import org.crosspoint.cli.support.OutputOptions;
import org.crosspoint.cli.support.ProgressBar;
import org.crosspoint.cli.support.ResultNotes;
import org.crosspoint.cli.support.SolverChoice;
import org.crosspoint.cli.support.Terminal;
import org.crosspoint.model.Network;
import org.crosspoint.report.ComparisonCsv;
import org.crosspoint.report.ComparisonJson;
import org.crosspoint.report.ComparisonTable;
import org.crosspoint.report.html.HtmlReport;
import org.crosspoint.topology.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code crosspoint compare}. */
@Command(name = "compare", description = "Sets an analytical solver's figures beside a simulation's, with the error.")
public final class CompareCommand implements Callable<Integer> {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private SolverChoice solver = new SolverChoice();

    @Mixin
    private SimulationOptions simulation = new SimulationOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Option(
            names = {"-a", "--all"},
            description = "Lists every element in the table.")
    private boolean all;

    @Override
    public Integer call() {
        Request request = model.request().with(simulation.settings()).withSolver(solver.id());
        var analysis = new Analysis();
        Network network = analysis.configure(model.load(), request);
        Comparison comparison = compare(analysis, Scenario.of(network, request.workload()), request);
        output.write(out -> write(comparison, network, request, out));
        comparison.warnings().forEach(terminal::warn);
        if (output.format() == Format.CSV) {
            comparison.notModelled().forEach(omission -> terminal.warn("Not modelled by " + omission));
        }
        for (Result result : List.of(comparison.simulation(), comparison.model())) {
            if (!result.status().isAnswer()) {
                return ResultNotes.fail(result, terminal);
            }
        }
        return ExitStatus.ANSWERED;
    }

    private Comparison compare(Analysis analysis, Scenario scenario, Request request) {
        try (ProgressBar progress = terminal.progress("Working")) {
            return Comparison.run(analysis, scenario, request, progress);
        }
    }

    private void write(Comparison comparison, Network network, Request request, Writer out) throws IOException {
        switch (output.format()) {
            case TABLE -> {
                ComparisonTable.write(comparison, all, out);
                if (output.file().isPresent()) {
                    ComparisonTable.writeWarnings(comparison, out);
                }
            }
            case CSV -> ComparisonCsv.write(comparison, out);
            case JSON -> ComparisonJson.write(comparison, out);
            case HTML -> out.write(HtmlReport.of(network, request, comparison));
        }
    }
}
