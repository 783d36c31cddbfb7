package org.crosspoint.sirius;

import org.crosspoint.model.presentation.NetworkValidator;
import org.crosspoint.sirius.bridge.SiriusSession;
import org.crosspoint.sirius.bridge.SiriusTable;
import org.crosspoint.sirius.live.LiveEditors;
import org.crosspoint.sirius.live.LiveSessions;
import org.crosspoint.topology.Validation;
import org.eclipse.ui.PlatformUI;

/** Sirius makes one of these before it opens its first session. Without Sirius nothing in this bundle runs. */
public final class ViewpointRegistration {
    public ViewpointRegistration() {
        SiriusSession.registerViewpoints("org.crosspoint.sirius/description/crosspoint.odesign");
        if (SiriusTable.isSupported()) {
            SiriusSession.registerViewpoints("org.crosspoint.sirius/description/tables.odesign");
        }
        NetworkValidator.register(Validation::check);
        if (PlatformUI.isWorkbenchRunning()) {
            LiveSessions.watch();
            LiveEditors.watch(PlatformUI.getWorkbench());
        }
    }
}
