package org.crosspoint.cli.study;

import java.util.List;
import java.util.concurrent.Callable;
import org.crosspoint.model.Goal;
import org.crosspoint.model.StudyKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code crosspoint check}. */
@Command(
        name = "check",
        description =
                "Tests the requirements of the streams, and any others given, under several workloads, cases and solvers.",
        footer = "%nExample: crosspoint check torus.xpnet --all-workloads --require 'efficiency>=0.6' --save budget")
public final class CheckCommand implements Callable<Integer> {
    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private StudyOutput output = new StudyOutput();

    @Mixin
    private RunOptions running = new RunOptions();

    @Override
    public Integer call() {
        return running.runInto(study.plan(StudyKind.CHECK, List.of(), Goal.AUTOMATIC), output);
    }
}
