package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.ui.forms.FieldTable;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;

/** Finds widgets by what they say, and works them. */
final class Ui {
    private static final long PATIENCE_NANOS = 120_000_000_000L;

    private Ui() {}

    /** Runs the event loop until the condition holds and nothing more is queued. */
    static void await(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long start = System.nanoTime();
        do {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                fail("Gave up waiting for " + what);
            }
            if (!display.readAndDispatch()) {
                java.util.concurrent.locks.LockSupport.parkNanos(500_000);
            }
        } while (!condition.getAsBoolean());
        flush();
    }

    /** Runs what is queued, and what that queues in turn. */
    static void flush() {
        Display display = Display.getCurrent();
        for (int round = 0; round < 3; round++) {
            var reached = new AtomicBoolean();
            display.asyncExec(() -> reached.set(true));
            while (!reached.get()) {
                display.readAndDispatch();
            }
        }
    }

    /** A modal dialog must be worked from its own event loop. */
    static void whenDialogOpens(String title, Consumer<Shell> work) {
        Display display = Display.getCurrent();
        display.timerExec(
                20,
                () -> Stream.of(display.getShells())
                        .filter(dialog -> dialog.getText().equals(title) && dialog.isVisible())
                        .findFirst()
                        .ifPresentOrElse(work, () -> whenDialogOpens(title, work)));
    }

    static AnalysisState settled(NetworkSession session) {
        await("the analysis", () -> !(session.state() instanceof AnalysisState.Running));
        return session.state();
    }

    static Result result(NetworkSession session) {
        AnalysisState state = settled(session);
        return assertInstanceOf(AnalysisState.Done.class, state, state::toString)
                .result();
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** The controls of a type that are not hidden, in the order in which they stand. */
    static <T> List<T> all(Control root, Class<T> type) {
        var found = new ArrayList<T>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Stream.of(parent.getChildren())
                    .filter(Control::getVisible)
                    .forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    /** The text of every label, one to a line. */
    static String words(Control root) {
        return all(root, Control.class).stream()
                .map(control -> control instanceof Label label
                        ? label.getText()
                        : control instanceof CLabel label ? label.getText() : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    static void assertShows(Control root, String text) {
        assertTrue(words(root).contains(text), () -> "'" + text + "' is not in:\n" + words(root));
    }

    /** The control that follows a label. */
    static <T> T field(Control root, String name, Class<T> type) {
        for (Label label : all(root, Label.class)) {
            List<Control> row = List.of(label.getParent().getChildren());
            int next = row.indexOf(label) + 1;
            if (label.getText().equals(name) && next < row.size() && type.isInstance(row.get(next))) {
                return type.cast(row.get(next));
            }
        }
        return fail("There is no field '" + name + "' in:\n" + words(root));
    }

    static void enter(Control root, String name, String value) {
        Text text = field(root, name, Text.class);
        text.setText(value);
        send(text, SWT.DefaultSelection);
    }

    static void choose(Control root, String name, String value) {
        Combo combo = field(root, name, Combo.class);
        combo.select(combo.indexOf(value));
        send(combo, SWT.Selection);
    }

    /** Clicks the button or tool whose text or tip starts so. */
    static void click(Control root, String start) {
        Stream<Widget> buttons = all(root, Button.class).stream()
                .filter(button -> button.getText().startsWith(start))
                .map(Widget.class::cast);
        Stream<Widget> tools = all(root, ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> item.getText().strip().startsWith(start)
                        || String.valueOf(item.getToolTipText()).startsWith(start))
                .map(Widget.class::cast);
        Widget widget = Stream.concat(buttons, tools)
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no button " + start));
        if (widget instanceof ToolItem item) {
            item.setSelection(true);
        } else {
            ((Button) widget).setSelection(true);
        }
        send(widget, SWT.Selection);
    }

    static void send(Widget widget, int type) {
        send(widget, type, event -> {});
    }

    static void send(Widget widget, int type, Consumer<Event> details) {
        var event = new Event();
        details.accept(event);
        widget.notifyListeners(type, event);
        flush();
    }

    /** Types into the box that is open over a cell, and presses Enter. */
    static void enterInPlace(Control owner, String value) {
        Text box = all(owner, Text.class).get(0);
        box.setText(value);
        send(box, SWT.Traverse, event -> event.detail = SWT.TRAVERSE_RETURN);
    }

    /** The panel of this class around a table of fields. */
    static Composite panelOf(Control root, String className) {
        return all(root, FieldTable.class).stream()
                .map(FieldTable::getParent)
                .filter(parent -> parent.getClass().getSimpleName().equals(className))
                .findFirst()
                .orElseThrow();
    }

    /** Does what an entry of the Edit menu does in a view. */
    static void run(Table table, String view, ActionFactory entry) {
        table.forceFocus();
        page().findView(view)
                .getViewSite()
                .getActionBars()
                .getGlobalActionHandler(entry.getId())
                .run();
        flush();
    }

    static String cell(Table table, int row, String heading) {
        return table.getItem(row).getText(table.indexOf(column(table, heading)));
    }

    static TableColumn column(Table table, String heading) {
        return Stream.of(table.getColumns())
                .filter(column -> column.getText().startsWith(heading))
                .findFirst()
                .orElseThrow();
    }
}
