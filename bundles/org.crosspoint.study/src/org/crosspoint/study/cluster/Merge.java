package org.crosspoint.study.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.StudyRunner;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.plan.Shard;
import org.crosspoint.study.result.StudyResult;
import org.crosspoint.study.run.Journal;
import org.crosspoint.study.run.JournalHeader;
import org.crosspoint.study.run.JournalLines;

/** Joins shards into the result that one machine would have given. */
public final class Merge {
    private static final int MOST_NAMED = 50;

    private Merge() {}

    /**
     * @param sources shards, journals of interrupted sweeps, and folders of shards, in any order; they may overlap
     * @param partial whether to accept that points are missing
     * @param warnings takes doubts about the result
     * @throws InputException if they belong to different sweeps, or points are missing
     */
    public static StudyResult of(List<Path> sources, Solvers solvers, boolean partial, Consumer<String> warnings) {
        List<Path> files =
                sources.stream().flatMap(source -> filesOf(source).stream()).toList();
        Path first = files.stream()
                .filter(file -> headerOf(file).isPresent())
                .findFirst()
                .orElseThrow(() -> new InputException("There is no finished point in " + sources.get(0) + " yet."));
        JournalHeader header = headerOf(first).orElseThrow();
        Plan plan = header.plan(solvers, first.toString());
        Journal merged = Journal.temporary(header, plan.size());
        try {
            files.forEach(file -> copy(file, first, header, merged));
            if (!partial) {
                requireComplete(plan, header.shard().count(), merged);
            }
        } catch (InputException e) {
            merged.close();
            throw e;
        }
        if (!header.hasCodeOf(solvers)) {
            warnings.accept("The points come from another build of Crosspoint, or from other drop-ins. They agree with"
                    + " each other, but the diagram of an HTML report is solved again by this build.");
        }
        return StudyRunner.requireAttempted(new StudyResult(plan, merged, Optional.empty()));
    }

    private static List<Path> filesOf(Path source) {
        if (!Files.isDirectory(source)) {
            return List.of(source);
        }
        try (Stream<Path> files = Files.list(source)) {
            return files.filter(file -> file.toString().endsWith(JobFolder.SHARD_EXTENSION))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw unreadable(source, e);
        }
    }

    private static Optional<JournalHeader> headerOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new JournalLines(in, file.toString()).header();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static void copy(Path file, Path first, JournalHeader expected, Journal merged) {
        try (InputStream in = Files.newInputStream(file)) {
            var lines = new JournalLines(in, file.toString());
            Optional<JournalHeader> header = lines.header();
            if (header.isEmpty()) {
                return;
            }
            if (!header.get().hasCodeOf(expected)) {
                throw new InputException(
                        file + " and " + first + " come from different builds of Crosspoint, or from"
                                + " different drop-ins, so their figures cannot be mixed. Delete the older shards and run them again.");
            }
            if (!header.get().fingerprint().equals(expected.fingerprint())) {
                throw new InputException(
                        file + " and " + first + " are shards of different sweeps: the model or the study differs.");
            }
            lines.points((point, offset, length) -> merged.add(point));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static void requireComplete(Plan plan, int shards, Journal merged) {
        int[] missing = IntStream.range(0, plan.size())
                .filter(index -> !merged.has(index))
                .toArray();
        if (missing.length == 0) {
            return;
        }
        int[] unfinished = IntStream.of(missing)
                .map(index -> Shard.holding(plan, index, shards).number())
                .distinct()
                .sorted()
                .toArray();
        String remedy = shards == 1
                ? "Run the sweep again"
                : "Run these of the " + shards + " shards again: " + listed(unfinished);
        int tasks = JobFolder.tasksFor(shards);
        if (tasks < shards) {
            remedy += ". In the Slurm job array they belong to the tasks "
                    + listed(IntStream.of(unfinished)
                            .map(shard -> (shard - 1) % tasks + 1)
                            .distinct()
                            .sorted()
                            .toArray());
        }
        throw new InputException(missing.length + " of " + plan.size() + " points are missing. " + remedy
                + ". Or merge the rest with --partial.");
    }

    private static String listed(int[] numbers) {
        return IntStream.of(numbers)
                        .limit(MOST_NAMED)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(","))
                + (numbers.length > MOST_NAMED ? " and " + (numbers.length - MOST_NAMED) + " more" : "");
    }

    private static InputException unreadable(Path file, IOException cause) {
        return new InputException(
                file
                        + (cause instanceof NoSuchFileException
                                ? ": there is no such file or folder."
                                : ": cannot be read: " + cause.getMessage()),
                cause);
    }
}
