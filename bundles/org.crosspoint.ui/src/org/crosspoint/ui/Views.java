package org.crosspoint.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** The ids of the views. */
public final class Views {
    public static final String RESULTS = "org.crosspoint.ui.results";
    public static final String CHART = "org.crosspoint.ui.chart";
    public static final String WORKLOAD = "org.crosspoint.ui.workload";
    public static final String TRAFFIC = "org.crosspoint.ui.traffic";
    public static final String PROBLEMS = "org.crosspoint.ui.problems";

    private Views() {}

    /** Opens a view, or brings it to the front, and gives it the focus. */
    public static void show(IWorkbenchPage page, String id) {
        try {
            page.showView(id);
        } catch (PartInitException e) {
            ILog.of(Views.class).log(e.getStatus());
        }
    }
}
