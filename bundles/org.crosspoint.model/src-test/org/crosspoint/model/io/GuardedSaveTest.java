package org.crosspoint.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.OpenSource;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.value.InputException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saves as any EMF editor makes them, through the resource. */
class GuardedSaveTest {
    private static final String TEXT = """
            <xpnet:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xmlns:xpnet="http://www.crosspoint.org/xpnet/1">
              <workloads id="w" hotNode="m"><source xsi:type="xpnet:OpenSource" rate="0.25"/></workloads>
              <nodes xsi:type="xpnet:Memory" id="m"/>
            </xpnet:Network>
            """;

    @TempDir
    Path folder;

    private Path file;
    private Resource resource;
    private Network network;

    @BeforeEach
    void load() throws IOException {
        file = Files.writeString(folder.resolve("a.xpnet"), TEXT);
        resource = new XpnetResourceFactory().createResource(URI.createFileURI(file.toString()));
        resource.load(null);
        network = (Network) resource.getContents().get(0);
    }

    @Test
    void anUndoneReloadIsNotSaved() throws IOException {
        // Sirius's undo puts the unloaded objects back, which are proxies by then.
        resource.unload();
        resource.load(null);
        resource.getContents().set(0, network);
        assertRefused("would not open again");
        assertThrows(InputException.class, () -> XpnetFiles.save(network, file));
        assertEquals(TEXT, Files.readString(file));
    }

    @Test
    void aFileThatFailedToLoadIsNotOverwrittenUntilItLoads() throws IOException {
        Files.writeString(file, TEXT.replace("rate=", "rtae="));
        resource.unload();
        assertThrows(IOException.class, () -> resource.load(null));
        assertEquals(List.of(), resource.getContents());
        assertRefused("a.xpnet:3: ");
        resource.getContents().add(XpnetFactory.eINSTANCE.createNetwork());
        assertRefused("a.xpnet:3: ");

        Files.writeString(file, TEXT);
        resource.unload();
        resource.load(null);
        ((Network) resource.getContents().get(0)).setName("mended");
        resource.save(null);
        assertEquals("mended", XpnetFiles.load(file).getName());
    }

    @Test
    void aResourceWithNoNetworkOrTwoIsNotSaved() throws IOException {
        resource.getContents().add(XpnetFactory.eINSTANCE.createNetwork());
        assertRefused("one network");
        resource.unload();
        assertRefused("one network");
    }

    @Test
    void aValueThatTheReaderRefusesIsQuoted() throws IOException {
        ((OpenSource) network.getWorkloads().get(0).getSource()).setRate(Double.NaN);
        assertRefused("The fault is in <source xsi:type=\"xpnet:OpenSource\"");
    }

    @Test
    void aReferenceToAnotherFileIsNotSaved() throws IOException {
        network.getWorkloads().get(0).setHotNode((Memory)
                XpnetFiles.parse(TEXT, "b.xpnet").getNodes().get(0));
        assertRefused("hotNode");
    }

    @Test
    void aRefusedSaveOpensNoStreamWhereverTheFileLives() throws IOException {
        var set = new ResourceSetImpl();
        URI elsewhere = URI.createURI("platform:/resource/project/a.xpnet");
        set.getURIConverter().getURIMap().put(elsewhere, resource.getURI());
        set.getResources().add(resource);
        resource.setURI(elsewhere);
        network.setName("bell " + (char) 7);
        assertRefused("0x7");

        network.setName("sound");
        resource.save(null);
        assertEquals("sound", XpnetFiles.load(file).getName());
        assertFalse(resource.isModified());
    }

    @Test
    void writingACopyDoesNotCountAsSaving() throws IOException {
        resource.setModified(true);
        XpnetFiles.write(network, OutputStream.nullOutputStream());
        assertTrue(resource.isModified());
    }

    @Test
    void textFullOfMarkupIsSavedOnAnyJava() {
        network.setDescription("<&>".repeat(100_000));
        XpnetFiles.save(network, file);
        assertEquals(network.getDescription(), XpnetFiles.load(file).getDescription());
    }

    private void assertRefused(String reason) throws IOException {
        String before = Files.readString(file);
        resource.setModified(true);
        String message =
                assertThrows(IOException.class, () -> resource.save(Map.of())).getMessage();
        assertTrue(message.contains(reason), message);
        var stream = new ByteArrayOutputStream();
        assertThrows(IOException.class, () -> resource.save(stream, null));
        assertEquals(0, stream.size());
        assertEquals(before, Files.readString(file));
        assertTrue(resource.isModified());
    }
}
