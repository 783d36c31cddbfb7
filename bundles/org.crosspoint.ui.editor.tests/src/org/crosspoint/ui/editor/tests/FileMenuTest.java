package org.crosspoint.ui.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.settings.Settings;
import org.crosspoint.ui.controls.FileDialogs;
import org.crosspoint.ui.session.ActiveSession;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorReference;
import org.junit.jupiter.api.Test;

class FileMenuTest extends EditorFixture {
    private static final String BOOKSIM =
            "topology = mesh; k = 3; n = 2; routing_function = dor; injection_rate = 0.01;";

    private final MenuBar menus = new MenuBar(shell);

    @Test
    @Exercises("File > New Network…")
    void aNewNetworkHasARouterThatCoversItsCreditLoop() {
        openGenerated("mesh radix=2");
        hands.answering(
                "New Network",
                dialog -> Hands.everythingIn(dialog)
                        .filter(org.eclipse.swt.widgets.List.class::isInstance)
                        .map(org.eclipse.swt.widgets.List.class::cast)
                        .forEach(kinds -> {
                            kinds.setSelection(kinds.indexOf("Empty"));
                            kinds.notifyListeners(SWT.Selection, new Event());
                            hands.await(
                                    "the preview",
                                    () -> Hands.everythingIn(dialog)
                                            .anyMatch(control -> control instanceof Button button
                                                    && button.getText().equals("&Finish")
                                                    && button.isEnabled()));
                        }),
                "Finish",
                () -> menus.choose("File > New Network…"));
        Network made = active().network();
        assertEquals(
                List.of(0, 2, 8),
                List.of(
                        made.getNodes().size(),
                        made.getVirtualChannels(),
                        made.getBufferDepth().size()));
    }

    @Test
    @Exercises({
        "File > Open…",
        "File > Close Editor",
        "File > Close All Editors",
        "File > Open Recent > *",
        "File > Open Example > *"
    })
    void filesAreOpenedAndClosed() {
        // A network is known by its content too.
        List<Path> files = List.of(folder.resolve("a.xpnet"), folder.resolve("b.xml"));
        files.forEach(path -> XpnetFiles.save(Settings.generate("mesh radix=2"), path));
        FileDialogs.answerWith(dialog -> files);
        menus.choose("File > Open…");
        assertEquals(List.of("a.xpnet", "b.xml"), editors());
        menus.choose("File > Close Editor");
        assertEquals(List.of("a.xpnet"), editors());
        menus.choose("File > Open Recent > b.xml");
        menus.choose("File > Open Example > crossbar");
        assertEquals(List.of("a.xpnet", "b.xml", "crossbar.xpnet"), editors());
        menus.choose("File > Close All Editors");
        assertEquals(List.of(), editors());
    }

    @Test
    void openingAnotherToolsFileImportsItAndOverwritesNothing() throws IOException {
        Path config = Files.writeString(folder.resolve("mesh.cfg"), BOOKSIM);
        Path taken = Files.writeString(folder.resolve("mesh.xpnet"), "mine");
        FileDialogs.answerWith(dialog -> List.of(config));
        hands.answering(
                "Import",
                dialog -> assertTrue(
                        Hands.wordsIn(dialog).contains("Finish saves it as mesh-2.xpnet"), Hands.wordsIn(dialog)),
                "Finish",
                () -> menus.choose("File > Open…"));
        assertEquals(List.of("mesh-2.xpnet"), editors());
        assertEquals(9, Networks.nodes(active().network(), Processor.class).size());
        assertEquals(List.of(BOOKSIM, "mine"), List.of(Files.readString(config), Files.readString(taken)));
    }

    @Test
    @Exercises({"File > Save", "File > Save As…", "File > Save All", "File > Revert"})
    void editsAreSavedOrTakenBack() throws IOException {
        openGenerated("mesh radix=2");
        for (String entry : List.of("Save", "Save All")) {
            rename(entry.replace(" ", ""));
            menus.choose("File > " + entry);
            assertTrue(Files.readString(file).contains('"' + entry.replace(" ", "") + '"'), entry);
        }
        rename("regretted");
        hands.answering("Revert", "Revert", () -> menus.choose("File > Revert"));
        assertNull(element("regretted"));
        FileDialogs.answerWith(dialog -> List.of(folder.resolve("other")));
        menus.choose("File > Save As…");
        assertEquals(Files.readString(file), Files.readString(folder.resolve("other.xpnet")));
    }

    @Test
    @Exercises({"File > Import…", "File > Export…"})
    void importAndExportGoStraightToOurPages() {
        openGenerated("mesh radix=2");
        for (String wizard : List.of("Import", "Export")) {
            hands.answering(
                    wizard,
                    dialog -> assertTrue(
                            Hands.wordsIn(dialog).replace("&", "").contains("Format:"), Hands.wordsIn(dialog)),
                    "Cancel",
                    () -> menus.choose("File > " + wizard + "…"));
        }
    }

    @Test
    @Exercises({"File > Restart", "File > Exit"})
    void leavingAsksAboutUnsavedEdits() {
        openGenerated("mesh radix=2");
        rename("unsaved");
        hands.answering("Save Resource", "Cancel", () -> menus.choose("File > Restart"));
        hands.answering("Save Resource", "Cancel", () -> menus.choose("File > Exit"));
        assertTrue(editor.isDirty() && !shell.isDisposed());
    }

    private void rename(String name) {
        session().execute(Edits.rename(network().getNodes().get(0), name));
        hands.await("the dirty mark", editor::isDirty);
    }

    private NetworkSession active() {
        return ActiveSession.of(page);
    }

    private List<String> editors() {
        return Stream.of(page.getEditorReferences())
                .map(IEditorReference::getName)
                .sorted()
                .toList();
    }
}
