package org.crosspoint.sirius.live;

import java.util.List;
import java.util.Optional;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.check.Problem;
import org.crosspoint.sirius.bridge.SiriusDiagram;
import org.crosspoint.sirius.bridge.SiriusEditor;
import org.crosspoint.sirius.services.Findings;
import org.crosspoint.ui.canvas.SelectedRoute;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SelectionLink;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Keeps the figures, markers and selection of one Sirius editor in step with the analysis of its network. */
final class LiveEditor {
    private static final int RETRY_MILLIS = 50;

    private final SiriusEditor editor;
    private final NetworkSession session;
    private final Control canvas;
    private final Display display;
    private final EditorStrips strips;
    private final SelectedRoute route;
    private final Runnable update = this::update;
    private @Nullable List<String> marked;
    private boolean problemsChanged = true;

    LiveEditor(SiriusEditor editor, NetworkSession session) {
        this.editor = editor;
        this.session = session;
        canvas = editor.canvas();
        display = canvas.getDisplay();
        strips = new EditorStrips(canvas, session);
        route = new SelectedRoute(session, canvas, this::updateSoon);
        editor.rememberClicks();
        SessionFigures.show(session);
        session.addListener(canvas, this::handle);
        SelectionLink.connect(session, editor.part().getSite().getSelectionProvider(), selection -> {
            if (!canvas.isDisposed()) {
                editor.selectAndReveal(SelectionLink.objectsOf(selection));
            }
        });
        canvas.addListener(SWT.MouseUp, event -> display.asyncExec(this::releaseTraffic));
        watchHistory();
        updateSoon();
        display.asyncExec(() -> {
            if (!canvas.isDisposed()) {
                editor.scrollToCorner();
            }
        });
    }

    SiriusEditor editor() {
        return editor;
    }

    NetworkSession session() {
        return session;
    }

    /** Shows why the file cannot be read in place of the figures, or ends that. */
    void showFault(Optional<String> fault) {
        session.withholdResults(fault.orElse(null));
        strips.showFault(fault);
    }

    void reloaded() {
        editor.diagram()
                .flatMap(SiriusDiagram::network)
                .filter(network -> network != session.network())
                .ifPresent(session::setNetwork);
        SessionFigures.show(session);
        updateSoon();
    }

    /** Any step may have switched the layer, and undoing one brings back the figures that were shown before it. */
    private void watchHistory() {
        IOperationHistory history = OperationHistoryFactory.getOperationHistory();
        IOperationHistoryListener listener = event -> {
            int type = event.getEventType();
            if (type == OperationHistoryEvent.DONE
                    || type == OperationHistoryEvent.UNDONE
                    || type == OperationHistoryEvent.REDONE) {
                display.asyncExec(this::updateSoon);
            }
        };
        history.addOperationHistoryListener(listener);
        canvas.addDisposeListener(event -> history.removeOperationHistoryListener(listener));
    }

    /** A click on the background changes nothing that Sirius has selected, but should still let go of a stream. */
    private void releaseTraffic() {
        if (session.selection().stream()
                .anyMatch(object -> object instanceof TrafficStream || object instanceof TrafficClass)) {
            session.select(List.of());
        }
    }

    private void handle(SessionEvent event) {
        problemsChanged |= event == SessionEvent.PROBLEMS;
        if (event != SessionEvent.PROGRESS && event != SessionEvent.SELECTION) {
            updateSoon();
        }
    }

    /** A timer that is set again runs once, so a burst of events costs one refresh. */
    private void updateSoon() {
        display.timerExec(0, update);
    }

    private void update() {
        if (canvas.isDisposed()) {
            return;
        }
        if (editor.session().isBusy()) {
            display.timerExec(RETRY_MILLIS, update);
            return;
        }
        Optional<SiriusDiagram> shown =
                editor.diagram().filter(diagram -> diagram.network().orElse(null) == session.network());
        shown.ifPresent(diagram -> {
            Findings.of(session.network()).highlight(route.highlight());
            DiagramTrigger.redraw(editor.session(), diagram, session.network());
            strips.show(SessionFigures.legend(session, diagram.metric()));
            updateMarkers();
        });
    }

    private void updateMarkers() {
        if (problemsChanged) {
            problemsChanged = false;
            List<String> messages =
                    session.problems().stream().map(Problem::message).toList();
            if (!messages.equals(marked)) {
                marked = messages;
                editor.validate();
            }
        }
    }
}
