package org.crosspoint.cli.analyze;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.cli.support.Listing;
import org.crosspoint.cli.support.OutputOptions;
import org.crosspoint.cli.support.Overrides;
import org.crosspoint.report.TextTable;
import org.crosspoint.topology.Scenario;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code crosspoint solvers}. */
@Command(name = "solvers", description = "Lists the solvers; with a file, which apply to it and why the others do not.")
public final class SolversCommand implements Callable<Integer> {
    /** A file that may be left out. */
    static final class OptionalModel extends Overrides {
        @Parameters(index = "0", arity = "0..1", paramLabel = "FILE", description = "The .xpnet file.")
        private @Nullable Path file;
    }

    @Mixin
    private OptionalModel model = new OptionalModel();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        var analysis = new Analysis();
        Path file = model.file;
        if (file == null) {
            listAll(analysis.solvers());
        } else {
            listFor(analysis.scenario(model.load(file), model.request()), analysis.solvers());
        }
        return ExitStatus.ANSWERED;
    }

    private void listAll(Solvers solvers) {
        var listing = new Listing("id", "title");
        var table = new TextTable("l");
        for (Solver solver : solvers.all()) {
            listing.add(solver.id(), solver.title());
            table.row(solver.id(), solver.title());
        }
        listing.write(output, out -> table.write(out, ""));
    }

    private void listFor(Scenario scenario, Solvers solvers) {
        var listing = new Listing("id", "title", "applies", "chosen", "reason");
        Map<Solver, Optional<Obstacle>> obstacles = new LinkedHashMap<>();
        solvers.all().forEach(solver -> obstacles.put(solver, Obstacle.find(solver, scenario)));
        // Nothing is chosen unasked for routing that can deadlock.
        Optional<Solver> chosen = scenario.deadlockCycle().isEmpty() && obstacles.containsValue(Optional.empty())
                ? Optional.of(solvers.best(scenario))
                : Optional.empty();
        var table = new TextTable("l");
        obstacles.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getValue().isPresent()))
                .forEach(entry -> {
                    Solver solver = entry.getKey();
                    Optional<String> reason = entry.getValue().map(Obstacle::toString);
                    boolean isChosen = chosen.equals(Optional.of(solver));
                    listing.add(solver.id(), solver.title(), reason.isEmpty(), isChosen, reason.orElse(""));
                    table.row(
                            solver.id(),
                            reason.map(text -> "does not apply: " + text)
                                    .orElse(isChosen ? "applies, and is chosen" : "applies"));
                });
        listing.write(output, out -> table.write(out, ""));
    }
}
