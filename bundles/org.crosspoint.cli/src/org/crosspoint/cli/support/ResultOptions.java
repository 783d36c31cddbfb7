package org.crosspoint.cli.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Condition;
import org.crosspoint.analysis.Needs;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.display.VerdictText;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Units;
import org.crosspoint.report.Detail;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Everything about one result: where it goes, in how much detail, and what it must meet. */
public final class ResultOptions {
    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Option(
            names = "--require",
            paramLabel = "CONDITION",
            description =
                    "Exits with status 1 unless this holds, such as 'efficiency>=0.8' or 'M3.utilization<0.9'. May be repeated.")
    private List<String> requirements = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Exits with status 1 unless the streams meet the requirements that they have in the model.")
    private boolean check;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also writes the result to this .txt, .csv, .json or .html file. May be repeated.")
    private List<Path> reports = new ArrayList<>();

    @Option(
            names = {"-a", "--all"},
            description = "Lists every element and virtual channel in the table.")
    private boolean all;

    @Option(names = "--flows", description = "Adds the figures of each pair of processor and memory.")
    private boolean flows;

    @Option(names = "--distributions", description = "Adds the distributions.")
    private boolean distributions;

    /** Analyses the network, writes the result, checks the requirements and gives the exit status. */
    public int run(Network network, Request request) {
        var analysis = new Analysis();
        List<Condition> conditions = requirements.stream()
                .map(text -> Condition.parse(text, analysis.solvers()))
                .toList();
        reports.forEach(ResultOptions::formatOfReport);
        if (conditions.stream().anyMatch(condition -> !condition.unit().isEmpty())) {
            // A unit without a clock must not wait for the end of a long simulation.
            Units units = Units.of(analysis.configure(network, request));
            conditions.forEach(condition -> condition.boundIn(units));
        }
        Result result;
        try (ProgressBar progress = terminal.progress("Working")) {
            result = analysis.run(network, request.needing(needs(conditions)), progress);
        }
        // A condition on a figure that the solver lacks is bad input, so it must show before anything is written.
        List<Condition> broken = conditions.stream()
                .filter(condition -> !condition.holds(result))
                .toList();
        var writer =
                new ResultWriter(result, details(), () -> analysis.configure(network, request), request, conditions);
        output.write(out -> writer.write(output.format(), output.file().isPresent(), out));
        reports.forEach(report -> OutputOptions.write(report, out -> writer.write(formatOfReport(report), true, out)));
        tellWhatTheOutputLacks(result);
        if (!result.status().isAnswer()) {
            return ResultNotes.fail(result, terminal);
        }
        conditions.forEach(condition -> terminal.note("Requirement " + condition.verdict(result) + "."));
        List<VerdictText> failed = VerdictText.of(result).stream()
                .filter(text -> check && !text.verdict().holds())
                .toList();
        failed.forEach(text -> terminal.note("Requirement " + text + "."));
        return broken.isEmpty() && failed.isEmpty() ? ExitStatus.ANSWERED : ExitStatus.REQUIREMENT_FAILED;
    }

    private Needs needs(List<Condition> conditions) {
        Needs needs = Needs.USUAL.withConditions(conditions);
        needs = flows ? needs.withPart(Needs.Part.FLOWS) : needs;
        return distributions ? needs.withPart(Needs.Part.DISTRIBUTIONS) : needs;
    }

    private void tellWhatTheOutputLacks(Result result) {
        result.warnings().forEach(terminal::warn);
        if (output.format() == Format.CSV) {
            ResultNotes.tellLimits(result, terminal);
        }
        if (result.status() == Status.SOLVED
                && flows
                && result.flows().findAny().isEmpty()) {
            terminal.warn(result.solver() + " gives no figures for flows.");
        }
        if (result.status() == Status.SOLVED
                && distributions
                && result.distributions().isEmpty()) {
            terminal.warn(result.solver() + " gives no distributions.");
        }
    }

    private Set<Detail> details() {
        Set<Detail> details = EnumSet.noneOf(Detail.class);
        if (all) {
            details.add(Detail.ELEMENTS);
        }
        if (flows) {
            details.add(Detail.FLOWS);
        }
        if (distributions) {
            details.add(Detail.DISTRIBUTIONS);
        }
        return details;
    }

    private static Format formatOfReport(Path report) {
        return Format.of(OutputFiles.checkForResults(report))
                .orElseThrow(() -> new InputException(
                        "Cannot tell the format of " + report + ". End its name with .txt, .csv, .json or .html."));
    }
}
