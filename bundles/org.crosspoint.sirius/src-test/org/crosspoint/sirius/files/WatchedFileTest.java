package org.crosspoint.sirius.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.AtomicFile;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.io.XpnetResourceFactory;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When a session may reload its network, and when it may save it. */
class WatchedFileTest {
    @TempDir
    Path folder;

    private Path path;
    private String sound;
    private Resource resource;
    private Network network;
    private WatchedFile watched;

    @BeforeEach
    void open() throws IOException {
        path = folder.resolve("a.xpnet");
        XpnetFiles.save(Settings.generate("mesh radix=2"), path);
        sound = Files.readString(path);
        resource = new XpnetResourceFactory().createResource(URI.createFileURI(path.toString()));
        resource.load(null);
        resource.setTrackingModification(true);
        watched = new WatchedFile(resource, path);
        network = watched.network().orElseThrow();
    }

    @Test
    void aTypoIsReportedAndNeitherLoadedNorOverwritten() {
        AtomicFile.write(path, sound.replace("routing=", "ruoting="));
        assertFalse(watched.takeNewVersion());
        String fault = watched.fault().orElseThrow();
        assertTrue(fault.startsWith("a.xpnet:2: ") && fault.contains("Did you mean 'routing'?"), fault);
        network.setName("edited");
        assertTrue(watched.objectionToSaving().orElseThrow().endsWith(fault));

        AtomicFile.write(path, sound);
        assertTrue(watched.takeNewVersion());
        assertEquals(Optional.empty(), watched.fault());
        assertEquals(Optional.empty(), watched.objectionToSaving());
    }

    @Test
    void aFileThatIsBrokenFromTheStartIsTakenOnceMended() {
        AtomicFile.write(path, "<oops");
        resource.unload();
        var late = new WatchedFile(resource, path);
        assertTrue(late.fault().isPresent());
        assertFalse(late.takeNewVersion());
        AtomicFile.write(path, sound);
        assertTrue(late.takeNewVersion());
    }

    @Test
    void aFileThatIsMissingFromTheStartIsReported() throws IOException {
        Files.delete(path);
        resource.unload();
        assertEquals(Optional.of("a.xpnet is missing."), new WatchedFile(resource, path).fault());
    }

    @Test
    void aChangeOnDiskIsNotOverwrittenUntilTheUserHasBeenAsked() {
        network.setName("mine");
        AtomicFile.write(path, sound + "\n");
        assertTrue(watched.objectionToSaving().orElseThrow().contains("has changed on disk"));
        assertTrue(watched.takeNewVersion());
        assertFalse(watched.takeNewVersion());
        assertEquals(Optional.empty(), watched.objectionToSaving());
    }

    @Test
    void theSessionsOwnSaveIsNoChange() throws IOException {
        network.setName("mine");
        resource.save(null);
        assertTrue(watched.confirmSaved());
        assertFalse(watched.takeNewVersion());
        assertFalse(watched.differsUnnoticed());
    }

    @Test
    void aSaveThatWasPassedOverLeavesTheNetworkUnsaved() {
        String name = network.getName();
        network.setName("mine");
        resource.setModified(false);
        assertFalse(watched.confirmSaved());
        assertTrue(resource.isModified());

        network.setName(name);
        assertTrue(watched.confirmSaved());
        assertFalse(resource.isModified());
    }

    @Test
    void aDeletedFileCanBeSavedAgain() throws IOException {
        Files.delete(path);
        assertEquals(Optional.empty(), watched.objectionToSaving());
    }

    @Test
    void whatTheReaderWouldRefuseIsObjectedToAndStaysUnsaved() {
        network.setRouterDelay(Double.NaN);
        assertTrue(watched.objectionToSaving().orElseThrow().startsWith("Cannot write a.xpnet: "));
        assertTrue(resource.isModified());
    }

    @Test
    void editsThatAreCalledSavedButAreNotInTheFileAreFound() {
        network.setName("discarded");
        assertFalse(watched.differsUnnoticed());
        resource.setModified(false);
        assertTrue(watched.differsUnnoticed());
    }

    @Test
    void recoveringReplacesEverythingInOneStep() {
        network.setDescription("not in the copy");
        Network before = EcoreUtil.copy(network);
        Network recovered = Settings.generate("torus radix=3 virtualChannels=2 hotFraction=0.1");
        Network expected = EcoreUtil.copy(recovered);

        Command recovery = UnsavedWork.replacement(network, recovered);
        assertTrue(recovery.canExecute());
        recovery.execute();
        assertTrue(EcoreUtil.equals(expected, network));
        recovery.undo();
        assertTrue(EcoreUtil.equals(before, network));
    }
}
