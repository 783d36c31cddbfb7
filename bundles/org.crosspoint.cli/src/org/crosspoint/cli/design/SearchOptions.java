package org.crosspoint.cli.design;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Condition;
import org.crosspoint.analysis.Request;
import org.crosspoint.cli.simulate.SimulationOptions;
import org.crosspoint.cli.support.ModelOptions;
import org.crosspoint.cli.support.SolverChoice;
import org.crosspoint.model.value.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code advise} and {@code optimize} both take: conditions, the solver and its options, and the threads. */
final class SearchOptions {
    private static final int MOST_JOBS = 1024;

    @Option(
            names = "--require",
            paramLabel = "CONDITION",
            description = "A requirement beside those of the streams, such as 'latency<=40'. May be repeated.")
    private List<String> conditions = new ArrayList<>();

    @Mixin
    private SolverChoice solver = new SolverChoice();

    @Mixin
    private SimulationOptions simulation = new SimulationOptions();

    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "The models to solve at once, which changes no result. Default: one for each core.")
    void setJobs(int count) {
        jobs = within("--jobs", count, 1, MOST_JOBS);
    }

    int jobs() {
        return jobs;
    }

    Request request(ModelOptions model) {
        return model.request().with(simulation.settings()).withSolver(solver.id());
    }

    List<Condition> conditions(Analysis analysis) {
        return conditions.stream()
                .map(text -> Condition.parse(text, analysis.solvers()))
                .toList();
    }

    static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(option + " must be from " + least + " to " + most + ", not " + value + ".");
        }
        return value;
    }
}
