package org.crosspoint.ui.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.model.io.AtomicFile;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.topology.settings.Settings;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.RecoveryCopy;
import org.crosspoint.ui.editor.NetworkEditor;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RecoveryTest extends EditorFixture {
    private static final String OFFER = "Recover Unsaved Work";

    private final Path copies = Platform.getStateLocation(Platform.getBundle("org.crosspoint.ui"))
            .toPath()
            .resolve("recovery");

    @BeforeEach
    void editAFile() {
        openGenerated("mesh radix=2");
        session().execute(Edits.rename(element("S0"), "mine"));
        hands.await(
                "the copy",
                () -> kept().stream().anyMatch(copy -> copy.toString().endsWith(".xpnet")));
    }

    @AfterEach
    void forgetTheCopies() {
        RecoveryCopy.leftOver().forEach(RecoveryCopy::delete);
    }

    @Test
    void savingUndoingAndClosingEachLeaveNoCopy() {
        session().editingDomain().getCommandStack().undo();
        assertEquals(List.of(), kept());
        session().editingDomain().getCommandStack().redo();
        hands.await("the copy", () -> kept().size() == 2);
        page.saveEditor(editor, false);
        assertEquals(List.of(), kept());
        session().execute(Edits.rename(element("S1"), "yours"));
        hands.await("the copy", () -> kept().size() == 2);
        page.closeEditor(editor, false);
        assertEquals(List.of(), kept());
    }

    @Test
    void recoveredWorkIsUnsavedUntilTheUserSavesIt() throws IOException {
        crash();
        reopen("Recover");
        assertNotNull(element("mine"));
        assertTrue(editor.isDirty());
        assertFalse(Files.readString(file).contains("mine"));
        assertEquals(2, kept().size());
        page.saveEditor(editor, false);
        assertTrue(Files.readString(file).contains("mine"));
        assertEquals(List.of(), kept());
    }

    @Test
    void workStaysUntilItIsDiscarded() throws IOException {
        crash();
        reopen("Ask Later");
        assertNull(element("mine"));
        page.closeEditor(editor, false);
        reopen("Discard");
        assertFalse(editor.isDirty());
        assertEquals(List.of(), kept());
    }

    @Test
    void recoveredWorkDoesNotOverwriteANewerFileUnasked() throws IOException {
        crash();
        XpnetFiles.save(Settings.generate("mesh radix=3"), file);
        reopen("Recover");
        hands.answering("Save", "Cancel", () -> page.saveEditor(editor, false));
        assertEquals(27, XpnetFiles.load(file).getNodes().size());
    }

    @Test
    void workIsRecoveredThoughItsFileIsGone() throws IOException {
        crash();
        Files.delete(file);
        reopen("Recover");
        page.saveEditor(editor, false);
        assertTrue(Files.readString(file).contains("mine"));
    }

    @Test
    void anOpenEditorsCopyIsNotOffered() {
        assertEquals(List.of(), RecoveryCopy.leftOver());
    }

    @Test
    void aSecondStartFindsTheEditorThatHasTheFileUnderAnyName() throws IOException {
        NetworkEditor first = editor;
        Path link = Files.createSymbolicLink(folder.resolve("link.xpnet"), file);
        openText("");
        Path requests =
                ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve(".metadata/open-requests");
        AtomicFile.write(Files.createDirectories(requests).resolve("test.request"), link.toString());
        hands.await("the request", () -> page.getActiveEditor() == first);
        assertFalse(Files.exists(requests.resolve("test.request")));
        assertTrue(first.isDirty());
    }

    /** Leaves the workspace as it would be had the process been killed. */
    private void crash() throws IOException {
        var contents = new HashMap<Path, String>();
        for (Path copy : kept()) {
            contents.put(copy, Files.readString(copy));
        }
        page.closeEditor(editor, false);
        contents.forEach(AtomicFile::write);
    }

    private void reopen(String answer) {
        hands.answering(OFFER, answer, () -> editor = (NetworkEditor) NetworkFiles.open(page, file));
    }

    private List<Path> kept() {
        return Stream.of(Objects.requireNonNullElse(copies.toFile().listFiles(), new File[0]))
                .filter(copy -> !copy.getName().startsWith("."))
                .map(File::toPath)
                .toList();
    }
}
