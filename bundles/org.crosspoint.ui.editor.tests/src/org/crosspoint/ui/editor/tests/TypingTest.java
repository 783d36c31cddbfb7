package org.crosspoint.ui.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.model.Memory;
import org.crosspoint.model.OpenSource;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Networks;
import org.crosspoint.ui.Views;
import org.crosspoint.ui.controls.Actions;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is typed arrives as it was typed, whatever the user does next. */
class TypingTest extends EditorFixture {
    private static final String PRINTABLE =
            IntStream.rangeClosed('!', '~').mapToObj(Character::toString).collect(Collectors.joining("", "a ", ""));

    @BeforeEach
    void openAMesh() {
        openGenerated("mesh radix=2 rate=0.01");
        awaitResult();
    }

    @Test
    void everyPrintableKeyReachesAFieldAndTheRenameBoxAfterEveryMenuWasOpen() {
        List<String> entries = Stream.of(shell.getMenuBar(), canvas().getMenu())
                .flatMap(this::openAll)
                .toList();
        assertEquals(
                2,
                entries.stream()
                        .filter(entry -> entry.startsWith("&Fit to Window"))
                        .count());
        double zoom = canvas().camera().view().zoom();

        Text box = renameBox("S0");
        hands.type(PRINTABLE);
        assertEquals(PRINTABLE, box.getText());
        hands.press(SWT.ESC);

        session().select(List.of());
        field(IPageLayout.ID_PROP_SHEET, "Name");
        hands.type(PRINTABLE);
        hands.press(SWT.CR);
        assertEquals(PRINTABLE, network().getName());

        field(Views.WORKLOAD, "Rate");
        hands.type("0.015");
        hands.press(SWT.CR);
        assertEquals(0.015, ((OpenSource) session().workload().getSource()).getRate());
        assertEquals(zoom, canvas().camera().view().zoom());
    }

    @Test
    void aValueThatIsOnlyTypedIsUnsavedWork() {
        field(IPageLayout.ID_PROP_SHEET, "Router delay");
        hands.type("3");
        assertTrue(editor.isDirty());
        hands.press(SWT.ESC);
        assertFalse(editor.isDirty());
        field(IPageLayout.ID_PROP_SHEET, "Router delay");
        hands.type("4");
        hands.answering("Save Resource", "Save", () -> page.closeEditor(editor, true));
        assertEquals(4, XpnetFiles.load(file).getRouterDelay());
    }

    @Test
    void aNameThatIsOnlyTypedOutlastsAZoomAndIsSaved() {
        renameBox("S0");
        hands.type("hub");
        canvas().camera().zoomBy(-1);
        hands.type("1");
        hands.command('s');
        hands.await("the save", () -> !editor.isDirty());
        assertNotNull(Networks.byName(XpnetFiles.load(file)).get("hub1"));
    }

    @Test
    void aNameThatIsTakenIsNotDroppedInSilence() {
        renameBox("S0");
        hands.type("S1");
        hands.answering("Crosspoint", "OK", () -> hands.click(at("P3")));
        assertFalse(editor.isDirty());
    }

    @Test
    void aValueGoesToTheElementThatItWasTypedFor() {
        session().select(List.of(element("M0")));
        field(IPageLayout.ID_PROP_SHEET, "Slowdown");
        hands.type("7");
        session().select(List.of(element("M1")));
        hands.await("the value", () -> ((Memory) element("M0")).getSlowdown() == 7);
        assertEquals(1, ((Memory) element("M1")).getSlowdown());
    }

    @Test
    void theKeysOfTheEditMenuActOnTheTextOfAField() {
        session().select(List.of(element("M0")));
        Text slowdown = field(IPageLayout.ID_PROP_SHEET, "Slowdown");
        hands.type("15");
        hands.command('a');
        hands.command('c');
        hands.press(SWT.DEL);
        assertEquals("", slowdown.getText());
        // The model reads this as 0, which must not come back into the box before the paste.
        hands.type("0.0");
        hands.holding(SWT.MOD1, () -> {
            awaitResult();
            hands.press('v');
        });
        hands.await("the paste", () -> slowdown.getText().endsWith("15"));
        hands.press(SWT.CR);
        assertEquals(0.015, ((Memory) element("M0")).getSlowdown());
        assertEquals(List.of("M0"), selection());
        assertEquals(12, network().getNodes().size());
    }

    @Test
    void pastingIntoACellThatIsBeingTypedPastesText() {
        Views.show(page, Views.TRAFFIC);
        hands.await(
                "the matrix",
                () -> Display.getCurrent().getFocusControl() != null
                        && Display.getCurrent().getFocusControl() != canvas());
        Actions.copy("5");
        hands.press(SWT.ARROW_RIGHT);
        hands.type("2");
        hands.command('v');
        hands.await(
                "the paste",
                () -> Display.getCurrent().getFocusControl() instanceof Text box
                        && box.getText().equals("25"));
        hands.press(SWT.CR);
        assertEquals(25, session().workload().getFlows().get(0).getWeight());
    }

    /** A menu makes its items, and their accelerators, when it is first shown. Returns their texts. */
    private Stream<String> openAll(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> texts = Stream.of(menu.getItems())
                .flatMap(item -> item.getMenu() == null ? Stream.of(item.getText()) : openAll(item.getMenu()))
                .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        return texts.stream();
    }

    private Text renameBox(String name) {
        hands.click(at(name));
        hands.press(SWT.F2);
        hands.await("the rename box", () -> Display.getCurrent().getFocusControl() instanceof Text);
        return (Text) Display.getCurrent().getFocusControl();
    }

    /** Focuses the box that follows a label, with its text selected. */
    private Text field(String view, String label) {
        Views.show(page, view);
        hands.await(label, () -> boxesAfter(label).findAny().isPresent());
        Text box = boxesAfter(label).findFirst().orElseThrow();
        hands.await("the focus", () -> box.setFocus() && box.isFocusControl());
        box.selectAll();
        return box;
    }

    private Stream<Text> boxesAfter(String label) {
        return Hands.visibleIn(shell)
                .filter(control ->
                        control instanceof Label found && found.getText().equals(label))
                .map(control -> {
                    List<Control> row = List.of(control.getParent().getChildren());
                    return row.get(row.indexOf(control) + 1);
                })
                .filter(Text.class::isInstance)
                .map(Text.class::cast);
    }
}
