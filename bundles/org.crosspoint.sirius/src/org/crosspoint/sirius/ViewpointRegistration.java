package org.crosspoint.sirius;

import org.crosspoint.sirius.bridge.SiriusSession;
import org.crosspoint.sirius.live.DiagramTrigger;
import org.crosspoint.sirius.live.LiveEditors;
import org.eclipse.ui.PlatformUI;

/** Sirius makes one of these before it opens its first session. Without Sirius nothing in this bundle runs. */
public final class ViewpointRegistration {
    public ViewpointRegistration() {
        SiriusSession.registerViewpoints("org.crosspoint.sirius/description/crosspoint.odesign");
        if (PlatformUI.isWorkbenchRunning()) {
            SiriusSession.watch(DiagramTrigger::install, LiveEditors::filesReloaded);
            LiveEditors.watch(PlatformUI.getWorkbench());
        }
    }
}
