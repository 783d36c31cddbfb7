package org.crosspoint.study.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.Shell;
import org.crosspoint.model.io.AtomicFile;
import org.crosspoint.model.io.TextFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.Studies;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.plan.Shard;

/**
 * A folder from which a cluster runs a sweep: the model with the study, and a script that runs shards. The script holds
 * no text of the model, and its paths are quoted.
 */
public record JobFolder(Path folder) {
    public static final String SHARD_EXTENSION = ".shard";

    private static final String MODEL = "study.xpnet";

    /** Unless a site raises its MaxArraySize, Slurm numbers the tasks of an array up to this. */
    private static final int MOST_TASKS = 1000;

    private static final String SCRIPT = """
            #!/bin/sh
            #SBATCH --job-name=crosspoint-%1$s
            #SBATCH --array=1-%7$d
            #SBATCH --ntasks=1
            %8$s#SBATCH --output=crosspoint-%%A_%%a.log
            #SBATCH --open-mode=append
            #SBATCH --requeue
            #
            # Runs a part of the %2$d shards of a Crosspoint sweep: as a task of a Slurm job array, or one as "job.sh NUMBER".
            # A shard that is run again keeps the points that it has. "crosspoint merge" on this folder gives the result.
            set -eu
            launcher=%3$s
            folder=%4$s
            %9$s
            crosspoint=${CROSSPOINT:-$launcher}
            if ! command -v "$crosspoint" >/dev/null; then
              echo "error: This machine has no $crosspoint. Set CROSSPOINT to the command that starts Crosspoint here." >&2
              exit 2
            fi
            # The start script of a checkout must not run Maven on every node.
            export CROSSPOINT_NO_BUILD=1
            cpus=${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-%10$s}}

            shard=${1:-${SLURM_ARRAY_TASK_ID:?submit this with sbatch, or give the number of a shard from 1 to %2$d}}
            solve() {
              "$@" "$crosspoint" study "$folder/%5$s" --shard "$shard/%2$d" ${cpus:+--jobs "$cpus"} \\
                -o "$folder/$shard-of-%2$d%6$s"
            }
            # With more shards than tasks, the tasks take them in turn.
            while [ $# -eq 0 ] && [ $((shard + %7$d)) -le %2$d ]; do
              solve
              shard=$((shard + %7$d))
            done
            solve exec
            """;

    /**
     * How the cluster's nodes run Crosspoint.
     *
     * @param launcher the command that starts it
     * @param dropins the folder of drop-ins, unless it is the usual one
     * @param cpus what each task asks for, unless that is left to the site
     */
    public record Nodes(String launcher, Optional<Path> dropins, OptionalInt cpus) {}

    /** The tasks of the job array: one for each shard, or as few as share them evenly within Slurm's limit. */
    public static int tasksFor(int shards) {
        int each = (shards - 1) / MOST_TASKS + 1;
        return (shards - 1) / each + 1;
    }

    public Path script() {
        return folder.resolve("job.sh");
    }

    /**
     * Writes the model and the script.
     *
     * @throws InputException if the folder holds anything but this same sweep
     */
    public void write(Plan plan, Shard last, Nodes nodes) {
        String model = plan.modelText();
        try {
            requireUnused(model);
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("Cannot make the folder " + folder + ": " + e.getMessage(), e);
        }
        AtomicFile.write(folder.resolve(MODEL), model);
        String name = Studies.fileName(plan.name(), new HashSet<>());
        String path = folder.toAbsolutePath().toString();
        String cpus = nodes.cpus().isPresent() ? Integer.toString(nodes.cpus().getAsInt()) : "";
        AtomicFile.write(
                script(),
                String.format(
                        Locale.ROOT,
                        SCRIPT,
                        name,
                        last.count(),
                        quoted(nodes.launcher()),
                        quoted(path),
                        MODEL,
                        SHARD_EXTENSION,
                        tasksFor(last.count()),
                        cpus.isEmpty() ? "" : "#SBATCH --cpus-per-task=" + cpus + "\n",
                        nodes.dropins().map(JobFolder::dropinsLines).orElse(""),
                        cpus));
        script().toFile().setExecutable(true, false);
    }

    private static String dropinsLines(Path dropins) {
        return "dropins=" + quoted(dropins.toAbsolutePath().toString())
                + "\nexport CROSSPOINT_DROPINS=\"${CROSSPOINT_DROPINS:-$dropins}\"\n";
    }

    /** The text as one word of a POSIX shell. */
    public static String quoted(String text) {
        return Shell.quoted(text);
    }

    private void requireUnused(String model) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + " is a file. Name a new folder for the job.");
        }
        Path earlier = folder.resolve(MODEL);
        try (Stream<Path> files = Files.list(folder)) {
            if (files.findAny().isPresent()
                    && !(Files.isRegularFile(earlier) && TextFiles.read(earlier).equals(model))) {
                throw new InputException(
                        folder + " holds other files, or another sweep. Name a new folder for the job.");
            }
        }
    }
}
