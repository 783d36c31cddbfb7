package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.file.Path;
import java.util.List;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.model.ClosedSource;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Workload;
import org.crosspoint.ui.Views;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.workload.TrafficMatrix;
import org.crosspoint.ui.workload.WorkloadPanel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkloadTest extends SessionFixture {
    private void showWorkload(String recipe) {
        start(recipe);
        show((parent, shown) -> new WorkloadPanel(parent, shown, () -> {}));
    }

    private double loadAt(String memory) {
        return Ui.result(session).value(memory, Metrics.UTILIZATION);
    }

    @Test
    void aNetworkWithoutAWorkloadGetsOneWithAClick() {
        showWorkload(CROSSBAR);
        Ui.click(shell, "Delete this workload");
        assertInstanceOf(AnalysisState.Stopped.class, Ui.settled(session));
        Ui.click(shell, "Add a workload");
        assertEquals(0.04, Ui.result(session).summary().value(Metrics.THROUGHPUT), 1e-3);
    }

    @Test
    void workloadsAreEditedAndAnalysedApart() {
        showWorkload(CROSSBAR);
        Workload first = session.workload();
        Ui.click(shell, "Duplicate");
        assertEquals("default-2", session.workload().getName());
        Ui.enter(shell, "Rate", "0.8");
        assertEquals(2, waitAt("M0"), 1e-9);
        Ui.click(shell, "Make this workload the first");
        assertSame(first, session.network().getWorkloads().get(1));
        session.setWorkload(first);
        assertEquals(0.5, waitAt("M0"), 1e-9);
    }

    @Test
    void eachKindOfSourceKeepsItsValuesWhileAnotherIsChosen() {
        showWorkload(CROSSBAR);
        Ui.choose(shell, "Kind", "closed");
        Ui.enter(shell, "Think time", "7");
        Ui.choose(shell, "Kind", "open");
        assertEquals("0.5", Ui.field(shell, "Rate", Text.class).getText());
        assertEquals(0.5, waitAt("M0"), 1e-9);
        Ui.choose(shell, "Kind", "closed");
        assertEquals("7", Ui.field(shell, "Think time", Text.class).getText());
    }

    @Test
    void theHotFractionComesBackWithThePatternAndNeverCountsTwice() {
        showWorkload(CROSSBAR + " hotFraction=0.2 hotNode=M2");
        for (String traffic : List.of("matrix", "uniform", "matrix", "uniform")) {
            Ui.choose(shell, "Traffic", traffic);
            assertEquals(0.8, loadAt("M2"), 1e-9, traffic);
        }
        assertEquals(0.2, session.workload().getHotFraction());
    }

    @Test
    void theKindOfSourceBringsItsFieldsAndUndoBringsTheOldValuesBack() {
        showWorkload(CROSSBAR);
        Ui.choose(shell, "Kind", "closed");
        Ui.enter(shell, "Outstanding", "3");
        assertEquals(3, ((ClosedSource) session.workload().getSource()).getOutstanding());
        undo();
        undo();
        assertEquals("0.5", Ui.field(shell, "Rate", Text.class).getText());
    }

    @Test
    void transactionsAreAddedEditedAndDeleted() {
        showWorkload(CROSSBAR);
        Ui.click(shell, "Add a transaction");
        Table table = Ui.all(shell, Table.class).get(0);
        table.setSelection(1);
        Ui.send(table, SWT.KeyDown, event -> event.character = SWT.CR);
        for (int column = 0; column < 4; column++) {
            Ui.send(Ui.all(table, Text.class).get(0), SWT.Traverse, event -> event.detail = SWT.TRAVERSE_TAB_NEXT);
        }
        Ui.enterInPlace(table, "2");
        assertEquals(0.5 * (1 + 2) / 2, loadAt("M0"), 1e-9);
        Ui.click(shell, "Delete the selected transaction");
        assertEquals(0.5, loadAt("M0"), 1e-9);
    }

    @Test
    void choosingMatrixKeepsTheTrafficHotSpotIncluded() {
        showWorkload(CROSSBAR);
        Ui.enter(shell, "Hot fraction", "0.2");
        Ui.enter(shell, "Hot node", "M2");
        // 2 requests a cycle, of which M2 gets 0.2 + 0.8 / 4.
        assertEquals(0.8, loadAt("M2"), 1e-9);
        Ui.choose(shell, "Traffic", "matrix");
        assertEquals(16, session.workload().getFlows().size());
        assertEquals(0.8, loadAt("M2"), 1e-9);
        assertArrayEquals(
                new double[] {1, 1, 2, 1},
                TrafficMatrix.of(session).orElseThrow().weights(0));
        undo();
        assertEquals(Pattern.UNIFORM, session.workload().getTraffic());
        assertEquals(0.2, session.workload().getHotFraction());
    }

    @Test
    void typingInTheMatrixMovesTheLoadAndDeleteClearsIt(@TempDir Path folder) {
        session = open(saved(folder, "typed.xpnet", CROSSBAR));
        Canvas grid = Ui.all(showView(Views.TRAFFIC), Canvas.class).stream()
                .filter(canvas -> canvas.getClass().getSimpleName().equals("MatrixGrid"))
                .findFirst()
                .orElseThrow();
        Ui.send(grid, SWT.KeyDown, event -> event.keyCode = SWT.ARROW_RIGHT);
        Ui.send(grid, SWT.KeyDown, event -> event.character = '5');
        Ui.enterInPlace(grid, "5");
        assertEquals(0.5 * (5.0 / 8 + 3.0 / 4), loadAt("M1"), 1e-9);
        Ui.send(grid, SWT.KeyDown, event -> event.character = SWT.DEL);
        assertEquals(0.5 * (5.0 / 8 + 2.0 / 4), loadAt("M1"), 1e-9);
        assertEquals(15, session.workload().getFlows().size());
    }

    @Test
    void aBlockFromASpreadsheetIsPastedInOneStep(@TempDir Path folder) {
        session = open(saved(folder, "pasted.xpnet", CROSSBAR));
        showView(Views.TRAFFIC);
        Actions.copy("1\t\t0\t0\r\n0\t3\t1\t0\r\n");
        Ui.page()
                .findView(Views.TRAFFIC)
                .getViewSite()
                .getActionBars()
                .getGlobalActionHandler(ActionFactory.PASTE.getId())
                .run();
        assertArrayEquals(
                new double[] {0, 0.75, 0.25, 0},
                TrafficMatrix.of(session).orElseThrow().shares(1));
        assertEquals(0.5 * (1 + 2.0 / 4), loadAt("M0"), 1e-9);
        undo();
        assertEquals(0.5, loadAt("M0"), 1e-9);
    }
}
