package org.crosspoint.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.study.cluster.Merge;
import org.crosspoint.study.result.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code crosspoint merge}. */
@Command(name = "merge", description = "Joins the shards of a sweep into the result of a local run.")
public final class MergeCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "SHARD",
            description = "Shards, folders of .shard files, or the .partial file of an interrupted sweep.")
    private List<Path> shards = new ArrayList<>();

    @Option(names = "--partial", description = "Gives the points that there are, even if some are missing.")
    private boolean partial;

    @Mixin
    private StudyOutput output = new StudyOutput();

    @Override
    public Integer call() {
        try (StudyResult result = Merge.of(shards, Solvers.installed(), partial, output.terminal()::warn)) {
            int missing = result.plan().size() - result.tally().count();
            if (missing > 0) {
                output.terminal().warn(missing + " of " + result.plan().size() + " points are missing.");
            }
            return output.deliver(result);
        }
    }
}
