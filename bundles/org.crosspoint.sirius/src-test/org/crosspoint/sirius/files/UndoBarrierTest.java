package org.crosspoint.sirius.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.io.XpnetResourceFactory;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndoBarrierTest {
    private final BasicCommandStack stack = new BasicCommandStack();
    private final AdapterFactoryEditingDomain domain = new AdapterFactoryEditingDomain(new AdapterFactoryImpl(), stack);
    private Resource resource;
    private int loads;

    @BeforeEach
    void open(@TempDir Path folder) {
        Path file = folder.resolve("a.xpnet");
        XpnetFiles.save(Settings.generate("mesh radix=2"), file);
        resource = new XpnetResourceFactory().createResource(URI.createFileURI(file.toString()));
        domain.getResourceSet().getResources().add(resource);
        execute(this::load);
        UndoBarrier.install(domain, () -> loads++);
    }

    @Test
    void openingCannotBeUndoneButAnEditCan() {
        assertFalse(stack.canUndo());
        edit();
        assertTrue(stack.canUndo());
        assertEquals(0, loads);
    }

    @Test
    void neitherAReloadNorWhatCameBeforeItCanBeUndone() {
        edit();
        execute(() -> {
            resource.unload();
            load();
        });
        assertFalse(stack.canUndo());
        assertEquals(1, loads);
        edit();
        assertTrue(stack.canUndo());
    }

    @Test
    void aReloadThatFailedHalfWayCannotBeUndone() {
        execute(resource::unload);
        assertFalse(stack.canUndo());
    }

    private void edit() {
        execute(() -> ((Network) resource.getContents().get(0)).setName("edited"));
    }

    /** As Sirius does it: any change at all is a command that claims to be undoable. */
    private void execute(Runnable change) {
        stack.execute(new IdentityCommand() {
            @Override
            public void execute() {
                change.run();
            }
        });
    }

    private void load() {
        try {
            resource.load(null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
