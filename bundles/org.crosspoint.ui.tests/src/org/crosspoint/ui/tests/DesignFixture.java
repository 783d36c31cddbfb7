package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of Advice, Place and Size share. */
abstract class DesignFixture extends SessionFixture {
    /** Four nodes in a row, each link one flit of 64 bits wide. */
    static final String ROW = "mesh size=4 width=64 clock=1GHz virtualChannels=1 bufferDepth=8";

    /** The ends talk to each other: 64 B are 8 flits, so 4 GB/s load each link on the way by half. */
    static final String ACROSS = "a.source=P0 a.destination=M3 a.operation=send a.size=64B a.dataRate=4GB/s";

    @TempDir
    Path folder;

    void openRow() {
        Network network = Settings.generate(ROW);
        TrafficStream stream = XpnetFactory.eINSTANCE.createTrafficStream();
        stream.setId("stream");
        stream.setName("a");
        network.getWorkloads().get(0).getStreams().add(stream);
        Settings.applyInPlace(network, null, Setting.parseLine(ACROSS));
        Path file = folder.resolve("row.xpnet");
        XpnetFiles.save(network, file);
        session = open(file);
    }

    /** Chooses an entry of the window's menu bar. */
    static void chooseInMenu(String menu, String entry) {
        Menu bar = Ui.page().getWorkbenchWindow().getShell().getMenuBar();
        Menu opened = item(bar, menu).getMenu();
        Ui.send(opened, SWT.Show);
        MenuItem item = item(opened, entry);
        assertTrue(item.isEnabled(), entry);
        Ui.send(item, SWT.Selection);
        Ui.send(opened, SWT.Hide);
    }

    static <T> T panel(Class<T> type) {
        return Ui.all(Ui.page().getWorkbenchWindow().getShell(), type).get(0);
    }

    static boolean canApply(Control panel) {
        return Ui.all(panel, ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .anyMatch(tool -> tool.getText().equals("Apply") && tool.getEnabled());
    }

    static void awaitWords(Control panel, String words) {
        Ui.await("'" + words + "'", () -> Ui.words(panel).contains(words));
    }

    /** Applies, and checks that one undo restores the network and one redo the change. */
    void applyUndoAndRedo(Control panel) {
        Network before = Networks.copy(session.network());
        Ui.click(panel, "Apply");
        Network after = Networks.copy(session.network());
        assertFalse(EcoreUtil.equals(before, after));
        assertEquals(List.of(), session.overrides());
        undo();
        assertTrue(EcoreUtil.equals(before, session.network()));
        assertFalse(session.editingDomain().getCommandStack().canUndo());
        session.editingDomain().getCommandStack().redo();
        Ui.flush();
        assertTrue(EcoreUtil.equals(after, session.network()));
    }

    private static MenuItem item(Menu menu, String text) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no entry " + text));
    }
}
