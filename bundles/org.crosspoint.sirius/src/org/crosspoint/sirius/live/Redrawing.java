package org.crosspoint.sirius.live;

import org.crosspoint.sirius.bridge.SiriusSession;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Decides when one open diagram or table is drawn afresh: for its own analysis and its own steps, and no others. */
final class Redrawing {
    private static final int RETRY_MILLIS = 50;

    private final Control control;
    private final Display display;
    private final SiriusSession sirius;
    private final Runnable redraw;
    private final Runnable update = this::update;
    private final ChangeFlag changes = new ChangeFlag();
    private volatile boolean afterNewSteps = true;

    Redrawing(Control control, SiriusSession sirius, NetworkSession session, Runnable redraw) {
        this.control = control;
        this.sirius = sirius;
        this.redraw = redraw;
        display = control.getDisplay();
        session.addListener(control, event -> {
            if (event != SessionEvent.PROGRESS && event != SessionEvent.SELECTION) {
                request();
            }
        });
        watchHistory();
        request();
    }

    /** A timer that is set again runs once, so a burst of events costs one refresh. */
    void request() {
        display.timerExec(0, update);
    }

    /** From now on only undo and redo count among the steps. */
    void passOverNewSteps() {
        afterNewSteps = false;
    }

    /** Call when a representation has been drawn. */
    void drawn(EObject representation) {
        changes.watch(representation);
    }

    /** A step may have switched the layer, and undoing one brings back the figures that were shown before it. */
    private void watchHistory() {
        IOperationHistory history = OperationHistoryFactory.getOperationHistory();
        IOperationHistoryListener listener = event -> {
            int type = event.getEventType();
            boolean ended = afterNewSteps && type == OperationHistoryEvent.DONE
                    || type == OperationHistoryEvent.UNDONE
                    || type == OperationHistoryEvent.REDONE;
            if (ended && changes.isRaised()) {
                display.asyncExec(this::request);
            }
        };
        history.addOperationHistoryListener(listener);
        control.addDisposeListener(event -> {
            history.removeOperationHistoryListener(listener);
            changes.stop();
        });
    }

    private void update() {
        if (control.isDisposed()) {
            return;
        }
        if (sirius.isBusy()) {
            display.timerExec(RETRY_MILLIS, update);
        } else {
            redraw.run();
        }
    }
}
