package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.model.value.Setting;
import org.crosspoint.ui.controls.Look;
import org.crosspoint.ui.results.ResultsPanel;
import org.crosspoint.ui.results.ResultsView;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.Task;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest extends SessionFixture {
    private ResultsPanel panel;
    private Table table;

    @BeforeEach
    void showResults() {
        start(CROSSBAR + " M2.slowdown=1.6");
        panel = show(ResultsPanel::new);
        table = Ui.all(panel, Table.class).get(0);
        Ui.click(panel, "Memories");
    }

    @Test
    void showsTheSummaryTheBottleneckAndEachElement() {
        Ui.assertShows(panel, "Bottleneck: memory M2");
        Ui.assertShows(panel, "Throughput\n2\nper cycle");
        assertEquals(4, table.getItemCount());
        assertEquals("0.8", Ui.cell(table, 2, "Utilisation"));
    }

    @Test
    void aLongNameIsWhole() {
        String name = "the_memory_controller_of_the_north_east_chiplet";
        session.edit("Rename", () -> named("M3").setName(name));
        Ui.result(session);
        assertTrue(table.getColumn(0).getWidth() > Look.widthOf(table, table.getFont(), Stream.of(name)));
    }

    @Test
    void sortsByAFigureAndKeepsTheSelection() {
        select("M2");
        Ui.send(Ui.column(table, "Utilisation"), SWT.Selection);
        assertEquals("M2", table.getItem(0).getText());
        assertArrayEquals(new int[] {0}, table.getSelectionIndices());
        Ui.send(Ui.column(table, "Utilisation"), SWT.Selection);
        assertEquals("M2", table.getItem(3).getText());
    }

    @Test
    void theSelectionGoesBothWaysAndBringsItsKindOfElementToTheFront() {
        table.setSelection(new int[] {1, 3});
        Ui.send(table, SWT.Selection);
        assertEquals(List.of(named("M1"), named("M3")), session.selection());
        select("P2");
        assertEquals("P2", table.getSelection()[0].getText());
    }

    @Test
    void aPinnedBaselineShowsWhatAnEditChanged() {
        session.setBaseline(session.result());
        set("rate=0.25");
        Ui.result(session);
        Ui.assertShows(panel, "Throughput\n1\n2\n-50.0%");
        assertEquals("-50.0%", table.getItem(0).getText(table.indexOf(Ui.column(table, "Utilisation")) + 1));
    }

    @Test
    void figuresAreMarkedWhileOutOfDateAndGoWhenThereAreNone() {
        session.setSolverOptions(Setting.parseLine("cycles=1000000000"));
        session.run(Task.SIMULATE);
        Ui.flush();
        Ui.assertShows(panel, "out of date");
        session.cancel();
        Ui.flush();
        assertEquals(0, table.getItemCount());
        assertFalse(Ui.words(panel).contains("Throughput"));
    }

    @Test
    void aComparisonPutsTheSimulationBesideTheModel() {
        session.setSolverOptions(Setting.parseLine("cycles=50000"));
        session.run(Task.COMPARE);
        Ui.result(session);
        Ui.assertShows(panel, "Model\nSimulation\nError");
        assertEquals("0.8", Ui.cell(table, 2, "Utilisation"));
        assertTrue(Ui.cell(table, 2, "Simulation").contains("±"));
    }

    @Test
    void aNameLikeAFormulaStaysTextWhenCopiedAndExported(@TempDir Path folder) throws IOException {
        session.execute(Edits.rename(named("M0"), "=1+1"));
        Ui.result(session);
        assertTrue(panel.asText().lines().anyMatch(line -> line.startsWith("'=1+1\t")), panel::asText);
        Path file = folder.resolve("results.csv");
        ResultsView.writeCsv((AnalysisState.Done) session.state(), file);
        String csv = Files.readString(file);
        assertTrue(csv.contains("'=1+1") && csv.contains("M2,,utilization,,0.8"), csv);
    }
}
