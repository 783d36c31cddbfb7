package org.crosspoint.study.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.stream.Stream;
import org.crosspoint.model.io.AtomicFile;
import org.crosspoint.model.io.TextFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.Studies;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.plan.Shard;

/**
 * A folder from which a cluster runs a sweep: the model with the study, and a script that runs one shard. The script holds
 * no text of the model, and its paths are quoted.
 */
public record JobFolder(Path folder) {
    public static final String SHARD_EXTENSION = ".shard";

    private static final String MODEL = "study.xpnet";
    private static final String SCRIPT = """
            #!/bin/sh
            #SBATCH --job-name=crosspoint-%1$s
            #SBATCH --array=1-%2$d
            #SBATCH --ntasks=1
            #SBATCH --output=crosspoint-%%A_%%a.log
            #SBATCH --open-mode=append
            #SBATCH --requeue
            #
            # Runs one of the %2$d shards of a Crosspoint sweep: as a task of a Slurm job array, or as "job.sh NUMBER".
            # A shard that is run again keeps the points that it has. "crosspoint merge" on this folder gives the result.
            set -eu
            launcher=%3$s
            folder=%4$s
            shard=${1:-${SLURM_ARRAY_TASK_ID:?submit this with sbatch, or give the number of a shard from 1 to %2$d}}
            exec "${CROSSPOINT:-$launcher}" study "$folder/%5$s" --shard "$shard/%2$d" \\
              --jobs "${SLURM_CPUS_PER_TASK:-1}" -o "$folder/$shard-of-%2$d%6$s"
            """;

    public Path script() {
        return folder.resolve("job.sh");
    }

    /**
     * Writes the model and the script.
     *
     * @param launcher the command that starts Crosspoint on the cluster's nodes
     * @throws InputException if the folder holds anything but this same sweep
     */
    public void write(Plan plan, Shard last, String launcher) {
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
        AtomicFile.write(
                script(),
                String.format(
                        Locale.ROOT,
                        SCRIPT,
                        name,
                        last.count(),
                        quoted(launcher),
                        quoted(path),
                        MODEL,
                        SHARD_EXTENSION));
        script().toFile().setExecutable(true, false);
    }

    /** The text as one word of a POSIX shell. */
    public static String quoted(String text) {
        return text.matches("[\\w./,:@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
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
