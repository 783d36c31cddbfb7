package org.crosspoint.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The ids of the views. */
public final class Views {
    public static final String RESULTS = "org.crosspoint.ui.results";
    public static final String CHART = "org.crosspoint.ui.chart";
    public static final String WORKLOAD = "org.crosspoint.ui.workload";
    public static final String TRAFFIC = "org.crosspoint.ui.traffic";
    public static final String STREAMS = "org.crosspoint.ui.exchange.streams";
    public static final String ADVICE = "org.crosspoint.ui.design.advice";
    public static final String PROBLEMS = "org.crosspoint.ui.problems";

    private Views() {}

    /** Opens a view, or brings it to the front, and gives it the focus. */
    public static void show(IWorkbenchPage page, String id) {
        open(page, id, IWorkbenchPage.VIEW_ACTIVATE);
    }

    /** As {@link #show(IWorkbenchPage, String)}, in the active window. */
    public static void show(String id) {
        show(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), id);
    }

    /** Starts a view that is open behind another, so that it can keep its title up to date. */
    public static void create(IWorkbenchPage page, String id) {
        if (page.findViewReference(id) != null) {
            open(page, id, IWorkbenchPage.VIEW_CREATE);
        }
    }

    private static void open(IWorkbenchPage page, String id, int mode) {
        try {
            page.showView(id, null, mode);
        } catch (PartInitException e) {
            ILog.of(Views.class).log(e.getStatus());
        }
    }
}
