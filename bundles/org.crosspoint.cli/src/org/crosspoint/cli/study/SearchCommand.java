package org.crosspoint.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosspoint.model.Goal;
import org.crosspoint.model.StudyKind;
import org.crosspoint.model.value.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code crosspoint search}. */
@Command(
        name = "search",
        description = "Finds the least or greatest value that meets the requirements.",
        footer = {
            "%nWithout --least or --greatest it seeks the end at which the requirements stop holding. They must hold under every workload, case and solver. The exit status is 1 if no value will do.",
            "%nExample: crosspoint search mesh.xpnet --vary rate=0.001..0.1 --require 'latency<=60'"
        })
public final class SearchCommand implements Callable<Integer> {
    @Option(
            names = "--vary",
            paramLabel = "name=FROM..TO",
            description = "The parameter and its range. With a step, or as a list, only those values are tried.")
    private List<String> vary = new ArrayList<>();

    @Option(names = "--least", description = "Seeks the least value.")
    private boolean least;

    @Option(names = "--greatest", description = "Seeks the greatest value.")
    private boolean greatest;

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private StudyOutput output = new StudyOutput();

    @Mixin
    private RunOptions running = new RunOptions();

    @Override
    public Integer call() {
        if (least && greatest) {
            throw new InputException("Give --least or --greatest, not both.");
        }
        Goal goal = least ? Goal.LEAST : greatest ? Goal.GREATEST : Goal.AUTOMATIC;
        return running.runInto(study.plan(StudyKind.SEARCH, vary, goal), output);
    }
}
