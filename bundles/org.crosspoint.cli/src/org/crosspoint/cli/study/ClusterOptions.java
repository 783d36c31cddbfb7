package org.crosspoint.cli.study;

import java.nio.file.Path;
import java.util.Optional;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.cluster.JobFolder;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.plan.Shard;
import org.crosspoint.study.result.StudyResult;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** {@code [--shard I/N | --slurm DIR [--shards N]]}: a sweep on more than one machine. */
final class ClusterOptions {
    private static final int USUAL_SHARDS = 16;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Runs only part I of N, from 1, into the file of -o. 'crosspoint merge' joins the parts.")
    private @Nullable String shard;

    @Option(
            names = "--slurm",
            paramLabel = "DIR",
            description = "Runs nothing, and writes a Slurm job array for the sweep into this folder.")
    private @Nullable Path slurm;

    @Option(
            names = "--shards",
            paramLabel = "N",
            description = "The shards of the job array, one to a task up to 1000. Default: " + USUAL_SHARDS + ".")
    private @Nullable Integer shards;

    boolean isGiven() {
        return shard != null || slurm != null || shards != null;
    }

    /** Runs the study here, or does as these options say. */
    int run(Plan plan, RunOptions running, StudyOutput output) {
        if (!isGiven()) {
            return running.runInto(plan, output);
        }
        if (!plan.isSweep()) {
            throw new InputException(
                    "Only a sweep or a failure study can be split into shards, and this is a " + plan.kind() + ".");
        }
        String part = shard;
        Path folder = slurm;
        if (part != null && folder == null && shards == null) {
            runShard(plan, Shard.parse(part), running, output);
        } else if (folder != null && part == null) {
            writeJob(plan, folder, running, output);
        } else {
            throw new InputException("Give either --shard I/N, or --slurm DIR with --shards N if you like.");
        }
        return ExitStatus.ANSWERED;
    }

    private static void runShard(Plan plan, Shard part, RunOptions running, StudyOutput output) {
        Path file = output.file()
                .filter(named -> !output.isElaborate())
                .orElseThrow(() -> new InputException("A shard has a format of its own. Give it -o " + part.number()
                        + JobFolder.SHARD_EXTENSION + ", and give formats and reports to 'crosspoint merge'."));
        try (StudyResult result = running.run(plan, part, file)) {
            output.terminal()
                    .note("Shard " + part + " is in " + file + ". "
                            + (result.tally().count() == 0 ? "It has no points." : result.tally() + "."));
        }
    }

    private void writeJob(Plan plan, Path folder, RunOptions running, StudyOutput output) {
        if (output.isElaborate() || output.file().isPresent()) {
            throw new InputException("--slurm runs nothing yet. Give -o, formats and reports to 'crosspoint merge'.");
        }
        Integer asked = shards;
        if (asked != null && asked < 1) {
            throw new InputException("--shards must be 1 or more, not " + asked + ".");
        }
        int count = Math.min(
                asked == null ? USUAL_SHARDS : asked,
                plan.size() / plan.contenders().size());
        var job = new JobFolder(folder);
        var nodes = new JobFolder.Nodes(
                System.getProperty("crosspoint.launcher", "crosspoint"),
                Optional.ofNullable(System.getenv("CROSSPOINT_DROPINS"))
                        .filter(name -> !name.isEmpty())
                        .map(Path::of),
                running.givenJobs());
        job.write(plan, new Shard(count, count), nodes);
        int tasks = JobFolder.tasksFor(count);
        String parts = tasks == count
                ? count + " tasks"
                : count + " shards in " + tasks
                        + " tasks, because Slurm allows an array 1000 unless it is set otherwise";
        String path = JobFolder.quoted(folder.toString());
        output.terminal()
                .note("Wrote " + plan.size() + " points as " + parts
                        + ". Submit them, and merge them when they have ended:\n"
                        + "  sbatch --chdir " + path + " "
                        + JobFolder.quoted(job.script().toString()) + "\n"
                        + "  crosspoint merge " + path + " -o results.csv");
    }
}
