package org.crosspoint.study;

import java.nio.file.Path;
import java.util.Optional;
import org.crosspoint.model.StudyKind;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.result.Outcome;
import org.crosspoint.study.result.StudyResult;
import org.crosspoint.study.result.Tally;
import org.crosspoint.study.run.PointSolver;
import org.crosspoint.study.run.Search;
import org.crosspoint.study.run.StudyListener;
import org.crosspoint.study.run.Sweep;

/**
 * Runs studies of every kind.
 *
 * @param threads the points to solve at once
 * @param resume whether a sweep keeps the points of an interrupted run
 */
public record StudyRunner(int threads, boolean resume) {
    /** On all cores, and resuming. */
    public StudyRunner() {
        this(Runtime.getRuntime().availableProcessors(), true);
    }

    /**
     * Runs a study to its end.
     *
     * @param output where the result will be written, if in a file; the finished points are kept beside it
     * @throws InputException if no point could even be put to a solver
     * @throws CancellationException if the listener cancels it; a sweep's finished points are kept
     */
    public StudyResult run(Plan plan, Optional<Path> output, StudyListener listener) {
        if (plan.failures().isPresent()) {
            new PointSolver(plan).requireValidWhenIntact();
        }
        return requireAttempted(
                plan.kind() == StudyKind.SEARCH
                        ? new Search(plan, threads, listener).run()
                        : new Sweep(plan, threads, resume).run(output, listener));
    }

    /** When every point is refused, the fault is in the input, and one message says more than a table of them. */
    public static StudyResult requireAttempted(StudyResult result) {
        Tally tally = result.tally();
        int refused = tally.count(Outcome.FAILED) + tally.count(Outcome.NOT_APPLICABLE);
        // A failure that leaves no route never reaches a solver.
        int routed = tally.count() - tally.count(Outcome.DISCONNECTED) - tally.count(Outcome.UNROUTABLE);
        if (refused > 0 && refused == routed) {
            try (result) {
                result.release();
                throw new InputException(result.points()
                        .flatMap(point -> point.warnings().stream())
                        .findFirst()
                        .orElseThrow());
            }
        }
        return result;
    }
}
