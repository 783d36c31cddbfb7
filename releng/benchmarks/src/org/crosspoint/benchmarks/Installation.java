package org.crosspoint.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.topology.settings.Settings;

/**
 * The packaged command line.
 *
 * @param work a folder for models and output
 */
record Installation(Path home, Path work) {
    private static final int REPEATS = 3;
    private static final double WORTH_REPEATING = 2;

    Path example(String name) {
        return home.resolve("examples").resolve(name + ".xpnet");
    }

    /** Saves a generated network, from a line such as {@code torus radix=4}. */
    Path generate(String line) {
        Path file = work.resolve(Integer.toHexString(line.hashCode()) + ".xpnet");
        XpnetFiles.save(Settings.generate(line), file);
        return file;
    }

    /** The fastest of a few runs of a short command, or the one run of a long one. */
    Finished time(List<String> arguments) {
        Finished best = run(arguments);
        for (int repeat = 1; repeat < REPEATS && best.seconds() < WORTH_REPEATING; repeat++) {
            Finished again = run(arguments);
            best = again.seconds() < best.seconds() ? again : best;
        }
        return best;
    }

    Finished run(List<String> arguments) {
        List<String> command = Stream.concat(
                        Stream.of(home.resolve("crosspoint").toString()), arguments.stream())
                .toList();
        System.err.println("crosspoint " + String.join(" ", arguments));
        Finished finished = Finished.run(command, work);
        if (finished.status() != 0) {
            throw new IllegalStateException(
                    command + " ended with status " + finished.status() + ":\n" + finished.output());
        }
        return finished;
    }

    /** Times {@code analyze}, and refuses a saturated result, which would be quick for the wrong reason. */
    Finished analyze(Job job) {
        Finished finished = time(job.arguments("analyze"));
        if (!finished.output().contains(Status.SOLVED.word())) {
            throw new IllegalStateException(job + " was not solved:\n" + finished.output());
        }
        return finished;
    }
}
