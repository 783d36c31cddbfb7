package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.value.Setting;
import org.crosspoint.ui.Views;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.properties.PropertiesPanel;
import org.crosspoint.ui.results.ResultsPanel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Streams on a 2x2 mesh of 1 GHz whose memory M0 takes 50 ns. */
class StreamsViewTest extends SessionFixture {
    private static final String ROWS =
            "display\tP3\tM0\tread\t64B\t1.5GB/s\t\t\turgent\t300ns\r\ncpu\tP0 P2\tM1\tread\t64B\t\t8\t20ns\t\t\r\n";

    private Composite panel;
    private Table table;

    @BeforeEach
    void pasteStreams(@TempDir Path folder) {
        session = open(saved(
                folder, "soc.xpnet", "mesh radix=2 virtualChannels=2 clock=1GHz width=128 M0.accessLatency=50ns"));
        session.setSolverOptions(List.of(new Setting("cycles", "20000")));
        panel = Ui.panelOf(showView(Views.STREAMS), "StreamsPanel");
        table = Ui.all(panel, Table.class).get(0);
        Actions.copy(ROWS);
        Ui.run(table, Views.STREAMS, ActionFactory.PASTE);
    }

    @Test
    void aPasteIsOneStepAndWhatIsCutComesBack() {
        assertEquals("1.5GB/s", Ui.cell(table, 0, "Data rate"));
        assertEquals("P0 P2", Ui.cell(table, 1, "From"));
        Ui.run(table, Views.STREAMS, ActionFactory.SELECT_ALL);
        Ui.run(table, Views.STREAMS, ActionFactory.CUT);
        assertEquals(0, table.getItemCount());
        Ui.run(table, Views.STREAMS, ActionFactory.PASTE);
        assertEquals("20ns", Ui.cell(table, 1, "Think time"));
        IntStream.range(0, 3).forEach(step -> undo());
        assertEquals(List.of(), session.workload().getStreams());
        assertEquals(List.of(), session.network().getClasses());
    }

    @Test
    void propertiesRefuseANodeThatIsNotThereAndSwitchTheKindOfSource() {
        Composite properties = show(PropertiesPanel::new);
        session.select(List.of(display()));
        Ui.flush();
        Ui.enter(properties, "To", "M9");
        Ui.assertShows(properties, "there is no memory 'M9'");
        assertEquals(List.of(named("M0")), display().getDestinations());
        Ui.enter(properties, "Outstanding", "2");
        assertNull(display().getDataRate());
        undo();
        assertEquals(1.5e9, display().getDataRate());
    }

    @Test
    void aBareNumberShowsWhatItCounts() {
        set("display.size=128");
        set("display.maxLatency=200");
        Ui.flush();
        assertEquals("128 flits", Ui.cell(table, 0, "Size"));
        assertEquals("200 cycles", Ui.cell(table, 0, "Max latency"));
        assertEquals("64B", Ui.cell(table, 1, "Size"));
    }

    @Test
    void aNewClockDerivesTheTimesAgainInOneStep() {
        Composite properties = show(PropertiesPanel::new);
        Ui.enter(properties, "Clock", "2GHz");
        assertEquals(600, display().getMaxLatency());
        assertEquals("300ns", Ui.cell(table, 0, "Max latency"));
        undo();
        assertEquals(300, display().getMaxLatency());
        Ui.enter(properties, "Clock", "");
        assertEquals(1e9, session.network().getClock());
    }

    @Test
    void aBaselineAtAnotherClockIsComparedInNanoseconds() {
        session.setBaseline(Ui.result(session));
        set("clock=2GHz");
        Table results = Ui.all(show(ResultsPanel::new), Table.class).get(0);
        int row = Ui.cell(results, 0, "Name").equals("display") ? 0 : 1;
        int column = results.indexOf(Ui.column(results, "At the memory (ns)"));
        assertTrue(results.getItem(row).getText(column).startsWith("50"));
        assertEquals("0.0%", results.getItem(row).getText(column + 1));
    }

    private TrafficStream display() {
        return session.workload().getStreams().get(0);
    }
}
