package org.crosspoint.ui.controls;

import java.util.List;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Refreshes a control once for any number of requests, after the current event, and only when it can be seen. */
public final class Refresher {
    private final Control control;
    private final Runnable refresh;
    private boolean needed;

    public Refresher(Control control, Runnable refresh) {
        this.control = control;
        this.refresh = refresh;
        Display display = control.getDisplay();
        // Only the tab or window around the control hears that it is shown.
        Listener onShow = event -> runLater();
        display.addFilter(SWT.Show, onShow);
        control.addListener(SWT.Resize, onShow);
        control.addListener(SWT.Paint, onShow);
        control.addDisposeListener(event -> display.removeFilter(SWT.Show, onShow));
    }

    /** Refreshes at first, and after each of these events. */
    public static Refresher on(NetworkSession session, Control control, Runnable refresh, SessionEvent... events) {
        var refresher = new Refresher(control, refresh);
        List<SessionEvent> wanted = List.of(events);
        session.addListener(control, event -> {
            if (wanted.contains(event)) {
                refresher.request();
            }
        });
        refresher.request();
        return refresher;
    }

    public void request() {
        needed = true;
        runLater();
    }

    private void runLater() {
        if (needed) {
            control.getDisplay().asyncExec(() -> {
                if (needed && !control.isDisposed() && control.isVisible()) {
                    needed = false;
                    refresh.run();
                }
            });
        }
    }
}
