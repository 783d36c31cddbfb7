package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.Routing;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.session.AnalysisState;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a 2x2 mesh each node sends 0.1 flits a cycle to the opposite corner, so a link's load counts its routes. */
class RoutesViewTest extends SessionFixture {
    private static final String VIEW = "org.crosspoint.ui.exchange.routes";

    private Composite panel;
    private Table table;

    @BeforeEach
    void fillTheTable(@TempDir Path folder) {
        session = open(saved(
                folder,
                "mesh.xpnet",
                "mesh radix=2 routing=xy traffic=bit-complement bufferDepth=4 rate=0.1 transactions=1:1:0:0"));
        panel = Ui.panelOf(showView(VIEW), "RoutesPanel");
        table = Ui.all(panel, Table.class).get(0);
        Ui.click(panel, "Fill");
        Ui.await("the rows", () -> table.getItemCount() > 0);
    }

    @Test
    void fillingKeepsTheRoutesAndIsOneStep() {
        assertEquals(Routing.TABLE, session.network().getRouting());
        assertEquals(4 * 3, table.getItemCount());
        assertLoads(0.1, 0.1);
        undo();
        assertEquals(Routing.XY, session.network().getRouting());
        assertEquals(List.of(), rows());
    }

    @Test
    void fillingTakesTheRoutesThatGoRoundAFailure() {
        undo();
        set("S0-S1.failed=true");
        double detoured = Ui.result(session).value("S0-S2", Metrics.UTILIZATION);
        assertTrue(detoured > 0.099, "all that P0 sends");
        Ui.assertShows(
                panel, "Fill writes out " + session.scenario().fabric().routing() + " routing (xy has no way round");
        Ui.click(panel, "Fill");
        Ui.await("the rows", () -> !rows().isEmpty());
        assertEquals(detoured, Ui.result(session).value("S0-S2", Metrics.UTILIZATION), 1e-9);
    }

    @Test
    void aPathIsCheckedAsItIsTypedAndMovesTheLoad() {
        showOnly("S0 P3");
        assertEquals("S0 > S1", Ui.cell(table, 0, "Path"));
        type(0, "Path", "S0 > S3");
        Ui.assertShows(panel, "no link leads from S0 to S3");
        Ui.enterInPlace(table, "S0 S2");
        assertLoads(0, 0.2);
        undo();
        assertLoads(0.1, 0.1);
    }

    @Test
    void anAddedRowSharesTheTrafficByItsWeight() {
        showOnly("S0 P3");
        table.select(0);
        Ui.click(panel, "Add a row");
        int added = table.getSelectionIndex();
        type(added, "Path", "S0 > S2");
        type(added, "Weight", "3");
        assertLoads(0.025, 0.175);
    }

    @Test
    void aRemovedRowLeavesAGapThatIsExplained() {
        showOnly("S0 P3");
        table.select(0);
        Ui.send(table, SWT.KeyDown, event -> event.character = SWT.DEL);
        assertInstanceOf(AnalysisState.Stopped.class, Ui.settled(session));
        Ui.assertShows(panel, "unreachable from P0");
        undo();
        assertLoads(0.1, 0.1);
    }

    @Test
    void pastedRowsReplaceThoseForTheSamePlaceWithOrWithoutHeadings() {
        Actions.copy("switch\tdestination\tnext\r\nS0\tM3\tS2\r\n");
        Ui.run(table, VIEW, ActionFactory.PASTE);
        Ui.assertShows(panel, "Pasted 1 row in place of 1.");
        assertLoads(0, 0.2);
        Actions.copy("S0\t\tP3\tS1\t3\nS0\t\tP3\tS0 > S2\t1\n");
        Ui.run(table, VIEW, ActionFactory.PASTE);
        assertEquals(13, rows().size());
        assertLoads(0.075, 0.125);
    }

    @Test
    void whatIsCutCanBePastedBack() {
        Ui.run(table, VIEW, ActionFactory.SELECT_ALL);
        Ui.run(table, VIEW, ActionFactory.CUT);
        assertEquals(List.of(), rows());
        assertTrue(Actions.pasted().startsWith("switch\tdestination\tnext\n"), Actions::pasted);
        Ui.run(table, VIEW, ActionFactory.PASTE);
        assertEquals(12, rows().size());
        assertLoads(0.1, 0.1);
    }

    private List<RouteEntry> rows() {
        return session.network().getRoutingTable();
    }

    private void assertLoads(double alongTheRow, double downTheColumn) {
        assertEquals(alongTheRow, Ui.result(session).value("S0-S1", Metrics.UTILIZATION), 1e-9);
        assertEquals(downTheColumn, Ui.result(session).value("S0-S2", Metrics.UTILIZATION), 1e-9);
    }

    private void showOnly(String nodes) {
        Ui.all(panel, Text.class).get(0).setText(nodes);
        Ui.flush();
        assertEquals(1, table.getItemCount());
    }

    private void type(int row, String heading, String text) {
        table.showItem(table.getItem(row));
        Ui.flush();
        Rectangle cell = table.getItem(row).getBounds(table.indexOf(Ui.column(table, heading)));
        Ui.send(table, SWT.MouseUp, event -> {
            event.x = cell.x + 2;
            event.y = cell.y + 2;
        });
        Ui.enterInPlace(table, text);
    }
}
