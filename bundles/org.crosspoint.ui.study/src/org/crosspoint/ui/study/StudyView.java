package org.crosspoint.ui.study;

import java.util.Map;
import java.util.Optional;
import org.crosspoint.ui.controls.SessionView;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;

/** The studies of the active network. Each network keeps its last run while another editor is in front. */
@NonNullByDefault({})
public final class StudyView extends SessionView {
    public static final String ID = "org.crosspoint.ui.study.view";

    private final Map<NetworkSession, StudyRun> runs = keptForEachSession(StudyRun::stop);

    private StudyPanel panel;

    /** What the view shows, if a network is open. */
    public Optional<StudyPanel> panel() {
        return Optional.ofNullable(panel).filter(shown -> !shown.isDisposed());
    }

    @Override
    protected void createContent(Composite parent, NetworkSession session) {
        panel = new StudyPanel(parent, session, runs);
    }
}
