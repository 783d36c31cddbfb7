package org.crosspoint.ui.workload;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.crosspoint.topology.Scenario;
import org.crosspoint.ui.controls.Refresher;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.swt.widgets.Control;

/** Hands a control the traffic matrix whenever it may have changed. */
final class TrafficFeed {
    private TrafficFeed() {}

    static void connect(NetworkSession session, Control control, Consumer<Optional<TrafficMatrix>> show) {
        var lastScenario = new AtomicReference<Scenario>();
        Runnable refresh = () -> {
            Scenario scenario = session.scenario();
            if (lastScenario.getAndSet(scenario) == scenario && scenario != null) {
                return;
            }
            Optional<TrafficMatrix> matrix = TrafficMatrix.of(session);
            // A pattern is known a moment after an edit, and blanking the picture meanwhile would flicker.
            if (matrix.isPresent() || !(session.state() instanceof AnalysisState.Running)) {
                show.accept(matrix);
            }
        };
        Refresher.on(session, control, refresh, SessionEvent.SCENARIO, SessionEvent.ANALYSIS);
    }
}
