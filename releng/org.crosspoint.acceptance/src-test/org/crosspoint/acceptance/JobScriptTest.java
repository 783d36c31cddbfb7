package org.crosspoint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script of a job, in the environment that Slurm gives it. With {@code echo} for Crosspoint it shows its commands. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class JobScriptTest {
    private static final String SWEEP =
            "crosspoint sweep crossbar.xpnet --vary queueCapacity=1..70 --vary rate=0.01..0.3:0.01 --slurm job ";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void start() throws Exception {
        Files.copy(Checkout.ROOT.resolve("examples/crossbar.xpnet"), folder.resolve("crossbar.xpnet"));
        shell = new Shell(folder).with("SLURM_CPUS_PER_TASK", "").with("SLURM_CPUS_ON_NODE", "");
    }

    @ParameterizedTest
    @CsvSource({"1000, 1000", "1001, 501", "1500, 750", "2099, 700"})
    void theTasksFitSlurmsDefaultAndRunEveryShardOnce(int shards, int tasks) throws Exception {
        shell.run(SWEEP + "--shards " + shards).expect(0).shows(tasks + " tasks");
        assertTrue(Files.readAllLines(folder.resolve("job/job.sh")).contains("#SBATCH --array=1-" + tasks));
        List<Integer> run = shell.with("CROSSPOINT", "echo")
                .run("for task in $(seq " + tasks + "); do SLURM_ARRAY_TASK_ID=$task job/job.sh; done")
                .expect(0)
                .out()
                .lines()
                .map(line -> Integer.valueOf(line.replaceAll(".*--shard (\\d+)/.*", "$1")))
                .sorted()
                .toList();
        assertEquals(IntStream.rangeClosed(1, shards).boxed().toList(), run);
    }

    @Test
    void mergeNamesTheTasksOfMissingShards() throws Exception {
        shell.run(SWEEP + "--shards 1500; SLURM_ARRAY_TASK_ID=1 job/job.sh; job/job.sh 2")
                .expect(0);
        shell.run("crosspoint merge job").expect(2).shows("shards again: 3,4,").shows("tasks 2,3,4,");
    }

    @Test
    void aTaskUsesTheCpusThatItIsGiven() throws Exception {
        shell.run(SWEEP + "--jobs 3").expect(0);
        assertTrue(Files.readAllLines(folder.resolve("job/job.sh")).contains("#SBATCH --cpus-per-task=3"));
        shell.with("CROSSPOINT", "echo").run("job/job.sh 1").shows("--jobs 3 ");
        shell.with("SLURM_CPUS_ON_NODE", 48).run("job/job.sh 1").shows("--jobs 48 ");
        shell.with("SLURM_CPUS_PER_TASK", 8).run("job/job.sh 1").shows("--jobs 8 ");
    }

    @Test
    void aTaskHasTheDropinsOfTheCommandThatWroteIt() throws Exception {
        new Dropin().writeTo(folder.resolve("it's mine/probe.jar"));
        shell.run("CROSSPOINT_DROPINS=\"it's mine\" " + SWEEP + "--solver probe --shards 2100")
                .expect(0);
        shell.run("cd job; ./job.sh 1").expect(0).shows("1 solved");
    }

    @Test
    void aNodeWithoutCrosspointSaysSo() throws Exception {
        shell.run(SWEEP).expect(0);
        shell.with("CROSSPOINT", folder.resolve("gone"))
                .run("job/job.sh 1")
                .expect(2)
                .shows("Set CROSSPOINT");
    }
}
