package org.crosspoint.study.run;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.plan.Position;
import org.crosspoint.study.result.Point;

/** Solves points on several threads. A point's figures depend only on its position, never on which thread took it. */
final class Workers {
    private final Plan plan;
    private final int threads;
    private final Progress progress;
    private final Queue<PointSolver> idle = new ConcurrentLinkedQueue<>();

    /** @param progress is told the share that is done of each call of {@link #solve} */
    Workers(Plan plan, int threads, Progress progress) {
        this.plan = plan;
        this.threads = threads;
        this.progress = progress;
    }

    /**
     * Returns when every point has been handed over, which happens on the thread that solved it.
     *
     * @throws CancellationException once the threads have stopped, if the run is cancelled
     */
    void solve(int[] indexes, IntFunction<Position> positions, Consumer<Point> finished) {
        var batch = new Batch(indexes, positions, finished);
        List<CompletableFuture<Void>> helpers = IntStream.range(1, Math.min(threads, indexes.length))
                .mapToObj(number ->
                        CompletableFuture.runAsync(batch::work, task -> new Thread(task, "study " + number).start()))
                .toList();
        try {
            batch.work();
        } finally {
            helpers.forEach(helper -> helper.exceptionally(failure -> null).join());
        }
        for (CompletableFuture<Void> helper : helpers) {
            helper.join();
        }
        if (batch.done.get() < indexes.length) {
            throw new CancellationException("The study was cancelled.");
        }
    }

    /** The points of one call, from which each thread takes the next. */
    private final class Batch implements Progress {
        private final int[] indexes;
        private final IntFunction<Position> positions;
        private final Consumer<Point> finished;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private volatile boolean stopped;

        Batch(int[] indexes, IntFunction<Position> positions, Consumer<Point> finished) {
            this.indexes = indexes;
            this.positions = positions;
            this.finished = finished;
        }

        @Override
        public void report(double ofOnePoint) {
            progress.report((double) done.get() / indexes.length);
        }

        @Override
        public boolean isCancelled() {
            return stopped || progress.isCancelled();
        }

        /** A thread that ends early, for whatever reason, stops the others. */
        void work() {
            boolean exhausted = false;
            try {
                PointSolver solver = Objects.requireNonNullElseGet(idle.poll(), () -> new PointSolver(plan));
                for (int at = next.getAndIncrement();
                        at < indexes.length && !isCancelled();
                        at = next.getAndIncrement()) {
                    finished.accept(solver.solve(indexes[at], positions.apply(indexes[at]), this));
                    progress.report((double) done.incrementAndGet() / indexes.length);
                }
                idle.add(solver);
                exhausted = true;
            } catch (CancellationException e) {
                // The caller learns of it from the points that are missing, or from the failure that caused it.
                stopped = true;
            } finally {
                stopped |= !exhausted;
            }
        }
    }
}
