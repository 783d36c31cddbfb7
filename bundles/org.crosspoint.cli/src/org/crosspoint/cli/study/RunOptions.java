package org.crosspoint.cli.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.crosspoint.cli.support.ProgressBar;
import org.crosspoint.cli.support.Terminal;
import org.crosspoint.model.value.InputException;
import org.crosspoint.report.TextTable;
import org.crosspoint.study.StudyRunner;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.plan.Shard;
import org.crosspoint.study.result.StudyResult;
import org.crosspoint.study.run.StudyListener;
import org.crosspoint.study.run.Sweep;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a study runs on this machine. */
final class RunOptions {
    private static final int MOST_JOBS = 1024;

    @Mixin
    private Terminal terminal = new Terminal();

    private int jobs = new StudyRunner().threads();
    private boolean jobsGiven;

    @Option(
            names = "--resume",
            negatable = true,
            defaultValue = "true",
            fallbackValue = "true",
            description = "Whether an interrupted sweep keeps its finished points. Default: it does.")
    private boolean resume = true;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "The points to solve at once. Default: one for each core.")
    void setJobs(int count) {
        if (count < 1 || count > MOST_JOBS) {
            throw new InputException("--jobs must be from 1 to " + MOST_JOBS + ", not " + count + ".");
        }
        jobs = count;
        jobsGiven = true;
    }

    OptionalInt givenJobs() {
        return jobsGiven ? OptionalInt.of(jobs) : OptionalInt.empty();
    }

    /** Runs a study, delivers its result and gives the exit status. */
    int runInto(Plan plan, StudyOutput output) {
        try (StudyResult result = run(plan, output.file())) {
            return output.deliver(result);
        }
    }

    /** @param output the file beside which the finished points are kept */
    StudyResult run(Plan plan, Optional<Path> output) {
        return withProgress(plan, listener -> new StudyRunner(jobs, resume).run(plan, output, listener));
    }

    StudyResult run(Plan plan, Shard shard, Path file) {
        return withProgress(plan, listener -> new Sweep(plan, jobs, resume).run(shard, file, listener));
    }

    private StudyResult withProgress(Plan plan, Function<StudyListener, StudyResult> work) {
        String points = plan.isSweep() ? " (" + plan.size() + " points)" : "";
        try (ProgressBar bar = terminal.progress(TextTable.oneLine(plan.name()) + points)) {
            return work.apply(new StudyListener() {
                @Override
                public void report(double fraction) {
                    bar.report(fraction);
                }

                @Override
                public void resumed(int finished, int total, Path journal) {
                    terminal.note("Resuming: " + finished + " of " + total + " points are already in " + journal + ".");
                }
            });
        }
    }
}
