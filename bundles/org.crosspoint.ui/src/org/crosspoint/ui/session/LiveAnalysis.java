package org.crosspoint.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.check.Problem;
import org.crosspoint.topology.Scenario;
import org.crosspoint.ui.preferences.Preferences;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;

/** Runs a session's analyses one at a time, and drops whatever comes from one that an edit has overtaken. */
final class LiveAnalysis {
    static final AnalysisState CANCELLED = new AnalysisState.Stopped("The analysis was cancelled.");

    private final NetworkSession session;
    private final Analysis analysis;
    private final Display display;
    private final JobGroup oneAtATime = new JobGroup("Network analysis", 1, 0);
    private final AtomicLong revision = new AtomicLong();
    private final AtomicBoolean edited = new AtomicBoolean();

    private long stateRevision;
    private AnalysisState state = new AnalysisState.Running(Task.SOLVE);
    private List<Problem> problems = List.of();
    private List<SolverChoice> choices = List.of();
    private @Nullable Scenario scenario;
    private int percent;
    private @Nullable AnalysisJob job;
    /** Kept until the next edit, so that another solver or task need not build the routes again. */
    private @Nullable Snapshot snapshot;

    private Task lastTask = Task.SOLVE;
    private boolean mayRefine = true;

    /** The model's answer, while a simulation is due or running behind it. */
    private @Nullable Result refining;

    private @Nullable Result replaced;

    LiveAnalysis(NetworkSession session, Analysis analysis, Display display) {
        this.session = session;
        this.analysis = analysis;
        this.display = display;
    }

    /** Makes the figures stale at once. Any thread may call it, even in the middle of a command. */
    void invalidate() {
        revision.incrementAndGet();
    }

    /** As {@link #invalidate}, when the network itself has changed. */
    void edited() {
        edited.set(true);
        invalidate();
    }

    /** The figures stand, but settings must find the elements by their new names. */
    void renamed() {
        edited.set(true);
    }

    boolean isInvalidated() {
        return stateRevision != revision.get();
    }

    AnalysisState state() {
        return isInvalidated() ? new AnalysisState.Running(Task.SOLVE) : state;
    }

    List<Problem> problems() {
        return problems;
    }

    List<SolverChoice> choices() {
        return choices;
    }

    @Nullable
    Scenario scenario() {
        return isInvalidated() ? null : scenario;
    }

    int percent() {
        return percent;
    }

    void neverRefine() {
        mayRefine = false;
    }

    boolean isRefining() {
        return !isInvalidated() && refining != null;
    }

    @Nullable
    Result replaced() {
        return isInvalidated() ? null : replaced;
    }

    /** What Simulate or Compare has shown does not depend on the preference, and stays. */
    void preferenceChanged() {
        if (lastTask == Task.SOLVE && session.solver() == null) {
            invalidate();
        }
    }

    void start(Task task) {
        abandon();
        lastTask = task;
        replaced = null;
        stateRevision = revision.get();
        percent = 0;
        choices = List.of();
        scenario = null;
        String reason = session.withheldBecause();
        if (reason != null) {
            enter(new AnalysisState.Stopped(reason));
            return;
        }
        Snapshot taken = snapshot;
        if (edited.getAndSet(false) || taken == null) {
            taken = new Snapshot(session.network());
            snapshot = taken;
        }
        boolean refines = mayRefine
                && task == Task.SOLVE
                && session.solver() == null
                && Preferences.STORE.getBoolean(Preferences.REFINE)
                && analysis.solvers().all().stream().anyMatch(Solver::isSimulator);
        var relay = new Relay(stateRevision, refines ? taken : null);
        schedule(new AnalysisJob(analysis, taken, session.request(), task, refines, relay), 0);
        enter(new AnalysisState.Running(task));
    }

    void cancel() {
        Result model = refining;
        if (!isInvalidated() && (state instanceof AnalysisState.Running || model != null)) {
            abandon();
            stateRevision = revision.get();
            enter(model == null ? CANCELLED : done(model));
        }
    }

    /** Stops the running job and ignores what it may still report. */
    void abandon() {
        invalidate();
        AnalysisJob running = job;
        if (running != null) {
            running.cancel();
        }
        job = null;
        refining = null;
    }

    private void schedule(AnalysisJob next, long delayMillis) {
        next.setJobGroup(oneAtATime);
        job = next;
        next.schedule(delayMillis);
    }

    private static AnalysisState done(Result result) {
        return new AnalysisState.Done(result, Optional.empty());
    }

    private void enter(AnalysisState next) {
        state = next;
        session.fire(SessionEvent.ANALYSIS);
    }

    /** Carries a job's news to the UI thread, unless the network has changed since its snapshot. */
    private final class Relay implements AnalysisJob.Observer {
        private final long snapshotRevision;

        /** What to simulate behind a model's answer; null if that answer is to stay. */
        private final @Nullable Snapshot toRefine;

        Relay(long snapshotRevision, @Nullable Snapshot toRefine) {
            this.snapshotRevision = snapshotRevision;
            this.toRefine = toRefine;
        }

        @Override
        public void validated(List<Problem> found) {
            ifCurrent(() -> {
                problems = found;
                session.fire(SessionEvent.PROBLEMS);
            });
        }

        @Override
        public void surveyed(Scenario built, List<SolverChoice> found) {
            ifCurrent(() -> {
                scenario = built;
                choices = found;
                session.fire(SessionEvent.SCENARIO);
            });
        }

        @Override
        public void simulating() {
            ifCurrent(() -> enter(new AnalysisState.Running(Task.SIMULATE)));
        }

        @Override
        public void advanced(int reached) {
            ifCurrent(() -> {
                percent = reached;
                session.fire(SessionEvent.PROGRESS);
            });
        }

        @Override
        public void ended(AnalysisState outcome) {
            ifCurrent(() -> {
                job = null;
                Snapshot taken = toRefine;
                if (taken != null
                        && outcome instanceof AnalysisState.Done done
                        && BackgroundSimulation.canImprove(done.result())) {
                    refine(done.result(), taken);
                } else {
                    enter(outcome);
                }
            });
        }

        private void refine(Result model, Snapshot taken) {
            var behind = new BackgroundSimulation(
                    model,
                    this::advanced,
                    result -> ifCurrent(() -> {
                        job = null;
                        refining = null;
                        replaced = result.solver().equals(model.solver()) ? null : model;
                        enter(done(result));
                    }));
            Request request =
                    session.request().withSolver(analysis.solvers().simulator().id());
            refining = model;
            percent = 0;
            schedule(
                    new AnalysisJob(analysis, taken, request, Task.SOLVE, false, behind),
                    BackgroundSimulation.PAUSE_MILLIS);
            enter(done(model));
        }

        private void ifCurrent(Runnable update) {
            if (revision.get() == snapshotRevision && !display.isDisposed()) {
                display.asyncExec(() -> {
                    if (revision.get() == snapshotRevision) {
                        update.run();
                    }
                });
            }
        }
    }
}
