package org.crosspoint.ui.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Verdict;
import org.crosspoint.diagram.scene.VerdictTag;
import org.crosspoint.model.query.Names;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The tutorial on streams, from an empty file, with mouse and keyboard alone. */
class FirstSystemTest extends EditorFixture {
    private static final int DISPLAY = 2;

    @Test
    void theDisplayMissesItsDeadlineUntilItHasPriorityOrAWiderLink() throws Exception {
        draw();
        enterStreams();
        // The replies share one link as an M/G/1 queue: (0.5 x 4 + 0.375 x 16) / (2 x 0.125) = 32 ns of waiting, less
        // half a cycle because they arrive on the clock. That comes on top of 50 ns in the memory and 7 on the links.
        assertEquals(50 + 7 + 31.5, awaitVerdict(false), 3);
        hands.click(cell(DISPLAY, "Verdict"));
        hands.await("the routes", () -> canvas().route().size() == 4);
        assertEquals(
                Set.of("disp-bus", "bus-ddr", "ddr-bus", "bus-disp"),
                canvas().route().stream().map(Names::of).collect(Collectors.toSet()));
        assertTrue(besides("At the memory", Label.class).getText().startsWith("50 ns"));
        assertTrue(besides("Longest wait", Label.class).getText().endsWith("ns for ddr-bus, back"));

        enter(DISPLAY, "Class", "urgent");

        hands.clickOn(shell, "Classes");
        enter(0, "Priority", "1");
        hands.clickOn(shell, "Set arbitration=priority");
        hands.clickOn(shell, "Stream table");
        // Its flits pass all others, so little is left but the idle time.
        assertEquals(57, awaitVerdict(true), 0.5);

        focus();
        IntStream.range(0, 3).forEach(step -> hands.command('z'));
        hands.await("the undoing", () -> network().getClasses().isEmpty());
        hands.click(at("ddr-bus"));
        hands.await(
                "the link's fields", () -> Hands.visibleIn(shell).anyMatch(control -> says(control, "Link ddr-bus")));
        set("Width", "256");
        awaitVerdict(true);
        assertTrue(thickness("ddr-bus") > thickness("bus-ddr"));
    }

    private void draw() throws IOException {
        openText("");
        hands.clickOn(shell, "Processor");
        IntStream.range(0, 3).forEach(row -> hands.click(at(120, 72 + 104 * row)));
        hands.clickOn(shell, "Switch");
        hands.click(at(360, 176));
        hands.clickOn(shell, "Memory");
        hands.click(at(600, 176));
        hands.clickOn(shell, "Two-way link");
        Stream.of("P0", "P1", "P2", "M0").forEach(node -> hands.drag(at(node), at("S0")));
        hands.press(SWT.ESC);
        for (String names : List.of("P0 cpu", "P1 gpu", "P2 disp", "S0 bus", "M0 ddr")) {
            hands.click(at(names.split(" ")[0]));
            hands.press(SWT.F2);
            typeLine(names.split(" ")[1]);
        }
        hands.clickOn(shell, "Properties");
        hands.clickOn(shell, "Streams");
        hands.clickOn(shell, "Set clock=1GHz width=128");
        set("Access latency", "50ns");
    }

    private void enterStreams() {
        add("cpu", "64B", "6GB/s");
        add("gpu", "256B", "6GB/s");
        add("display", "64B", "2GB/s");
        enter(DISPLAY, "Max latency", "80ns");
    }

    private void add(String name, String size, String dataRate) {
        hands.clickOn(shell, "Add");

        awaitTextBox();
        hands.type(name);
        IntStream.range(0, 4).forEach(step -> hands.press(SWT.TAB));
        hands.type(size);
        hands.press(SWT.TAB);
        typeLine(dataRate);
    }

    /** Holds the table, the diagram and the command line to one verdict, and returns the display's latency. */
    private double awaitVerdict(boolean holds) throws ReflectiveOperationException, IOException {
        focus();
        hands.command('s');
        hands.await("the save", () -> !editor.isDirty());
        Result result = awaitResult();
        assertEquals(
                List.of(holds), result.verdicts().stream().map(Verdict::holds).toList(), Files.readString(file));
        String doubt = result.verdicts().get(0).isUncertain() ? "?" : "";
        String start = holds ? "pass" + doubt + " +" : "fail" + doubt + " -";
        hands.await(
                "the verdict",
                () -> table().getItem(DISPLAY).getText(column("Verdict")).startsWith(start));
        String verdict = table().getItem(DISPLAY).getText(column("Verdict"));
        assertEquals(
                List.of("display " + verdict),
                canvas().scene().tags().stream().map(VerdictTag::text).toList());
        String printed = commandLine(holds ? 0 : 1, "check", file.toString());
        assertTrue(printed.contains(verdict.split(" ")[1]), verdict + " is not in\n" + printed);
        return result.value("display", Metrics.RESPONSE_TIME);
    }

    private void enter(int row, String heading, String text) {
        // The columns move when figures arrive.
        awaitResult();
        hands.await("the column " + heading, () -> column(heading) >= 0);
        table().showColumn(table().getColumn(column(heading)));
        hands.awaitPaint(table());
        // GTK scrolls there gradually.
        hands.await("the cell to come into sight", () -> {
            Rectangle cell = table().getItem(row).getBounds(column(heading));
            int left = table().getParent().toDisplay(table().getLocation()).x;
            return table().toDisplay(cell.x + cell.width, 0).x <= left + table().getSize().x;
        });
        hands.click(cell(row, heading));
        awaitTextBox();
        typeLine(text);
    }

    private void set(String label, String text) {
        Text box = besides(label, Text.class);
        hands.click(Hands.middle(box.getParent(), box.getBounds()));
        hands.command('a');
        typeLine(text);
    }

    private void typeLine(String text) {
        hands.type(text);
        hands.press(SWT.CR);
    }

    private void awaitTextBox() {
        hands.await(
                "the cell's box",
                () -> shell.getDisplay().getFocusControl() instanceof Text box && box.getParent() instanceof Table);
    }

    private <T> T besides(String label, Class<T> kind) {
        hands.await(label, () -> Hands.visibleIn(shell).anyMatch(control -> says(control, label)));
        Control found = Hands.visibleIn(shell)
                .filter(control -> says(control, label))
                .findFirst()
                .orElseThrow();
        List<Control> row = List.of(found.getParent().getChildren());
        return kind.cast(row.get(row.indexOf(found) + 1));
    }

    private static boolean says(Control control, String text) {
        return control instanceof Label label && label.getText().equals(text);
    }

    private Table table() {
        return Hands.visibleIn(shell)
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private int column(String heading) {
        return Stream.of(table().getColumns())
                .map(TableColumn::getText)
                .toList()
                .indexOf(heading);
    }

    private Point cell(int row, String heading) {
        return Hands.middle(table(), table().getItem(row).getBounds(column(heading)));
    }

    private double thickness(String link) {
        return canvas().scene().links().stream()
                .filter(figure -> figure.link() == element(link))
                .findFirst()
                .orElseThrow()
                .width();
    }
}
