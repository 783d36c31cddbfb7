package org.crosspoint.ui.controls;

import java.util.Arrays;
import java.util.List;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list that chooses a session's workload. */
public final class WorkloadPicker {
    private WorkloadPicker() {}

    public static Combo create(Composite parent, NetworkSession session) {
        var combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText("The workload that is analysed");
        Scroller.passWheel(combo);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                session.setWorkload(session.network().getWorkloads().get(combo.getSelectionIndex()));
            }
        });
        Refresher.on(session, combo, () -> fill(combo, session), SessionEvent.MODEL, SessionEvent.REQUEST);
        // An empty list would swallow the focus that a new view is given.
        fill(combo, session);
        return combo;
    }

    private static void fill(Combo combo, NetworkSession session) {
        List<Workload> workloads = session.network().getWorkloads();
        String[] names = workloads.stream().map(Names::of).toArray(String[]::new);
        if (!Arrays.equals(names, combo.getItems())) {
            combo.setItems(names);
        }
        combo.select(workloads.indexOf(session.workload()));
        combo.setEnabled(names.length > 0);
    }
}
