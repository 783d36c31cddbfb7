package org.crosspoint.ui.exchange.routes;

import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.paths.RoutingTables;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.controls.LatestJob;
import org.crosspoint.ui.exchange.Transfer;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.swt.widgets.Widget;

/** Works out in the background the rows that equal the network's routing, and makes them its table. */
final class TableFiller {
    private final NetworkSession session;
    private final LatestJob job;
    private int edits;

    TableFiller(NetworkSession session, Widget owner) {
        this.session = session;
        job = new LatestJob("Filling the routing table", owner);
        session.addListener(owner, event -> edits += event == SessionEvent.MODEL ? 1 : 0);
    }

    /** @param ended is run when the work is over, whatever came of it */
    void start(Runnable ended) {
        int editsBefore = edits;
        Network copy = Networks.copy(session.network());
        Scenario scenario = session.overrides().isEmpty() ? session.scenario() : null;
        job.submit(() -> {
            try {
                List<RouteEntry> rows =
                        scenario == null ? RoutingTables.of(copy) : RoutingTables.of(copy, scenario.routes());
                return () -> {
                    ended.run();
                    Actions.explaining(() -> install(copy, rows, editsBefore));
                };
            } catch (InputException e) {
                return () -> {
                    ended.run();
                    Actions.explain(e);
                };
            }
        });
    }

    private void install(Network copy, List<RouteEntry> rows, int editsBefore) {
        if (edits != editsBefore) {
            throw new InputException("The network was edited while its routes were worked out. Fill the table again.");
        }
        new Transfer(copy, session).repoint(rows);
        new RouteEdits(session).fill(rows);
    }
}
