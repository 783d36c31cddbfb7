package org.crosspoint.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.plan.Shard;
import org.crosspoint.study.result.StudyResult;

/** Runs every point of a sweep or check, or those of one shard, but none that an earlier run finished. */
public final class Sweep {
    private static final int NAME_DIGITS = 12;

    private final Plan plan;
    private final int threads;
    private final boolean resume;

    /** @param resume whether to keep the points of an interrupted run */
    public Sweep(Plan plan, int threads, boolean resume) {
        this.plan = plan;
        this.threads = threads;
        this.resume = resume;
    }

    /**
     * The journal is named after the sweep's fingerprint, so another sweep neither uses nor replaces it.
     *
     * @param output the file beside which the journal is kept; without one it is kept in the user's cache
     */
    public StudyResult run(Optional<Path> output, StudyListener listener) {
        JournalHeader header = JournalHeader.of(plan, Shard.WHOLE);
        String name = header.fingerprint().substring(0, NAME_DIGITS) + ".partial";
        Journal journal = output.filter(
                        file -> !Files.exists(file) || Files.isRegularFile(file) && !file.startsWith("/dev"))
                .map(file ->
                        Journal.open(file.resolveSibling(file.getFileName() + "." + name), header, plan.size(), resume))
                .orElseGet(() -> inCache(name, header));
        return fill(journal, Shard.WHOLE, listener);
    }

    /** Runs one shard into its file, which is its journal and stays. */
    public StudyResult run(Shard shard, Path file, StudyListener listener) {
        return fill(Journal.open(file, JournalHeader.of(plan, shard), plan.size(), resume), shard, listener);
    }

    /** A home that is read-only, or a twin of this sweep that is running, costs only the chance to resume. */
    private Journal inCache(String name, JournalHeader header) {
        Path cache = environmentPath("XDG_CACHE_HOME")
                .orElseGet(() -> environmentPath("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(".cache"));
        try {
            Path folder = Files.createDirectories(cache.resolve("crosspoint").resolve("sweeps"));
            return Journal.open(folder.resolve(name), header, plan.size(), resume);
        } catch (IOException | InputException e) {
            return Journal.temporary(header, plan.size());
        }
    }

    private static Optional<Path> environmentPath(String variable) {
        return Optional.ofNullable(System.getenv(variable)).map(Path::of).filter(Path::isAbsolute);
    }

    private StudyResult fill(Journal journal, Shard shard, StudyListener listener) {
        boolean filled = false;
        try {
            int[] missing =
                    shard.points(plan).filter(index -> !journal.has(index)).toArray();
            int total = (int) shard.points(plan).count();
            if (missing.length < total) {
                listener.resumed(total - missing.length, total, journal.path());
                journal.points().forEach(listener::finished);
            }
            var progress = new Remainder(listener, (double) missing.length / total);
            new Workers(plan, threads, progress).solve(missing, plan::position, point -> {
                journal.add(point);
                listener.finished(point);
            });
            var result = new StudyResult(plan, journal, Optional.empty());
            filled = true;
            return result;
        } finally {
            if (!filled) {
                journal.close();
            }
        }
    }

    /** The progress of the last part of some work. */
    private record Remainder(Progress whole, double share) implements Progress {
        @Override
        public void report(double fraction) {
            whole.report(1 - share * (1 - fraction));
        }

        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }
    }
}
