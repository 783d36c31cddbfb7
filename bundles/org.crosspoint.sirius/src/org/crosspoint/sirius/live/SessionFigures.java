package org.crosspoint.sirius.live;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.crosspoint.analysis.compare.Comparison;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.diagram.style.Annotations;
import org.crosspoint.diagram.style.Legend;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.sirius.services.Findings;
import org.crosspoint.ui.controls.StateText;
import org.crosspoint.ui.controls.Words;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;

/** The results of an analysis as the figures of a network's diagrams. */
final class SessionFigures {
    private static final int CANCEL_CHECK_MILLIS = 100;

    private SessionFigures() {}

    /** A study can preview the network at another size, whose figures are not those of this diagram. */
    static void show(NetworkSession session) {
        Findings findings = Findings.of(session.network());
        findings.assume(() -> session.result() != null && session.shownNetwork() == session.network()
                ? session.overrides()
                : List.of());
        findings.follow(
                () -> session.shownNetwork() == session.network() ? session.result() : null,
                layer -> metricOf(session, layer));
    }

    /** The result whose figures are those of the network's own elements, and no errors; null if there is none. */
    static @Nullable Result plainResult(NetworkSession session) {
        return session.shownNetwork() == session.network() && session.state() instanceof AnalysisState.Done done
                ? done.comparison().map(Comparison::model).orElse(done.result())
                : null;
    }

    /** Waits for a running analysis, unless the user prefers to go on without figures. */
    static void await(NetworkSession session) {
        if (!(session.state() instanceof AnalysisState.Running)) {
            return;
        }
        var ended = new CountDownLatch(1);
        Consumer<SessionEvent> listener = event -> {
            if (!(session.state() instanceof AnalysisState.Running)) {
                ended.countDown();
            }
        };
        session.addListener(listener);
        try {
            new ProgressMonitorDialog(null).run(true, true, monitor -> await(ended, monitor));
        } catch (InvocationTargetException | InterruptedException e) {
            throw new IllegalStateException("The analysis could not be awaited.", e);
        } finally {
            session.removeListener(listener);
        }
    }

    static Legend legend(NetworkSession session, String layer) {
        Legend legend = Findings.of(session.network()).legend(layer);
        String caption = StateText.caption(legend.caption(), session);
        boolean previewed = !caption.isEmpty() && !session.overrides().isEmpty();
        return legend.withCaption(previewed ? caption + " · " + Words.overridesOf(session) : caption);
    }

    /** An image has no bar above it, so its caption says what the figures are for, or why there are none. */
    static Legend legendOfImage(NetworkSession session, String layer) {
        Legend legend = legend(session, layer);
        if (session.state() instanceof AnalysisState.Stopped stopped) {
            return legend.withCaption(
                    "No figures: " + stopped.reason().lines().findFirst().orElse(""));
        }
        if (legend.caption().isEmpty()) {
            return legend.withCaption("No figures");
        }
        var parts = new ArrayList<String>();
        parts.add(legend.caption());
        Workload workload = session.workload();
        if (workload != null && session.network().getWorkloads().size() > 1) {
            parts.add("workload " + Names.of(workload));
        }
        return legend.withCaption(String.join(" · ", parts));
    }

    private static void await(CountDownLatch ended, IProgressMonitor monitor) throws InterruptedException {
        monitor.beginTask("Analysing the network. Cancel to export it without figures.", IProgressMonitor.UNKNOWN);
        boolean over = false;
        while (!over) {
            over = ended.await(CANCEL_CHECK_MILLIS, TimeUnit.MILLISECONDS) || monitor.isCanceled();
        }
    }

    /** The result of a comparison holds the error of each metric. */
    private static String metricOf(NetworkSession session, String layer) {
        boolean comparing = session.state() instanceof AnalysisState.Done done
                && done.comparison().isPresent();
        if (!comparing || layer.isEmpty()) {
            return layer;
        }
        return layer.equals(Annotations.OVERVIEW)
                ? Objects.requireNonNullElse(session.metric(), layer)
                : layer + "Error";
    }
}
