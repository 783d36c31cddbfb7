package org.crosspoint.cli.model;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.cli.support.Listing;
import org.crosspoint.cli.support.ModelOptions;
import org.crosspoint.cli.support.OutputOptions;
import org.crosspoint.cli.support.Terminal;
import org.crosspoint.model.Network;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.report.TextTable;
import org.crosspoint.topology.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code crosspoint validate}. */
@Command(name = "validate", description = "Checks a model, and names each problem with its remedy.")
public final class ValidateCommand implements Callable<Integer> {
    private static final int MOST_SHOWN = 20;

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Option(
            names = {"-a", "--all"},
            description = "Shows every problem, not only the first " + MOST_SHOWN + ".")
    private boolean all;

    @Override
    public Integer call() {
        Request request = model.request();
        Network network = new Analysis().configure(model.load(), request);
        if (request.workload() != null) {
            // Every workload is checked, but a name that the file lacks is still a mistake.
            Networks.workload(network, request.workload());
        }
        List<Problem> problems = Validation.check(network);
        long errors = problems.stream().filter(Problem::isError).count();
        show(problems);
        var listing = new Listing("severity", "place", "element", "fault", "remedy");
        for (Problem problem : problems) {
            listing.add(
                    problem.severity().name().toLowerCase(Locale.ROOT),
                    XpnetFiles.placeOf(problem.subject()).orElse(""),
                    Names.describe(problem.subject()),
                    problem.fault(),
                    problem.remedy());
        }
        String verdict =
                errors == 0 ? " is valid: " + Census.of(network) : " has " + Census.count(errors, "error", "errors");
        listing.write(output, out -> out.write(TextTable.oneLine(model.file() + verdict) + ".\n"));
        return errors == 0 ? ExitStatus.ANSWERED : ExitStatus.BAD_INPUT;
    }

    private void show(List<Problem> problems) {
        int shown = all ? problems.size() : Math.min(problems.size(), MOST_SHOWN);
        for (Problem problem : problems.subList(0, shown)) {
            if (problem.isError()) {
                terminal.error(problem.locatedMessage());
            } else {
                terminal.warn(problem.locatedMessage());
            }
        }
        if (shown < problems.size()) {
            terminal.note("--all shows " + (problems.size() - shown) + " more.");
        }
    }
}
