package org.crosspoint.ui.editor.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;

/** The window's menus. An entry is named by its path, as in {@code File > Open…}. */
record MenuBar(Shell shell) {
    private static final String STEP = " > ";

    /** Every entry that is not a menu itself. */
    List<String> entries() {
        return entriesOf(shell.getMenuBar(), "");
    }

    void choose(String path) {
        Menu menu = shell.getMenuBar();
        MenuItem item = null;
        var opened = new ArrayDeque<Menu>();
        for (String step : path.split(STEP)) {
            Menu parent = menu;
            opened.push(menu);
            item = shown(menu)
                    .filter(entry -> nameOf(entry).equals(step))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(step + " is not among " + List.of(parent.getItems())));
            menu = item.getMenu();
        }
        assertTrue(item.isEnabled(), path + " is grey");
        opened.forEach(MenuBar::hide);
        if ((item.getStyle() & SWT.CHECK) != 0) {
            item.setSelection(!item.getSelection());
        }
        item.notifyListeners(SWT.Selection, new Event());
    }

    private static List<String> entriesOf(Menu menu, String above) {
        List<String> entries = shown(menu)
                .flatMap(item -> item.getMenu() == null
                        ? Stream.of(above + nameOf(item))
                        : entriesOf(item.getMenu(), above + nameOf(item) + STEP).stream())
                .toList();
        hide(menu);
        return entries;
    }

    private static Stream<MenuItem> shown(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems()).filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0);
    }

    private static void hide(Menu menu) {
        menu.notifyListeners(SWT.Hide, new Event());
    }

    /** Without its keys, the edit that Undo names, and the number and folder of a recent file. */
    private static String nameOf(MenuItem item) {
        return item.getText()
                .replaceAll("&|\t.*", "")
                .replace("...", "…")
                .replaceFirst("^(Undo|Redo) .*", "$1")
                .replaceFirst("^\\d+ (\\S+).*", "$1");
    }
}
