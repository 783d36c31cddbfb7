package org.crosspoint.ui.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.crosspoint.ui.controls.SessionView;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/** The studies of the active network. Each network keeps its last run while another editor is in front. */
@NonNullByDefault({})
public final class StudyView extends SessionView {
    public static final String ID = "org.crosspoint.ui.study.view";

    private final Map<NetworkSession, StudyRun> runs = new HashMap<>();
    private final IPartListener2 closings = new IPartListener2() {
        @Override
        public void partClosed(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference) {
                Optional.ofNullable(runs.remove(Adapters.adapt(part.getPart(false), NetworkSession.class)))
                        .ifPresent(StudyRun::stop);
            }
        }
    };

    private StudyPanel panel;

    /** What the view shows, if a network is open. */
    public Optional<StudyPanel> panel() {
        return Optional.ofNullable(panel).filter(shown -> !shown.isDisposed());
    }

    @Override
    protected void createContent(Composite parent, NetworkSession session) {
        getSite().getPage().addPartListener(closings);
        panel = new StudyPanel(parent, session, runs);
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(closings);
        runs.values().forEach(StudyRun::stop);
        super.dispose();
    }
}
