package org.crosspoint.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.crosspoint.model.value.InputException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Opens network files, which may be anywhere on disk. Those inside an Eclipse project open as its resources. */
public final class NetworkFiles {
    public static final String EDITOR_ID = "org.crosspoint.ui.editor.network";

    private NetworkFiles() {}

    /**
     * A file that is open already, under whatever name, comes to the front.
     *
     * @throws InputException if no editor can be opened
     */
    public static IEditorPart open(IWorkbenchPage page, Path file) {
        try {
            for (IEditorReference open : page.findEditors(null, EDITOR_ID, IWorkbenchPage.MATCH_ID)) {
                if (pathOf(open.getEditorInput())
                        .filter(known -> isSame(known, file))
                        .isPresent()) {
                    return page.openEditor(open.getEditorInput(), EDITOR_ID);
                }
            }
            return page.openEditor(inputFor(file), EDITOR_ID);
        } catch (CoreException e) {
            throw new InputException("Cannot open " + file + ": " + e.getMessage(), e);
        }
    }

    /** Whether two paths lead to one file, through links or not. It need not exist. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(
                    one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException e) {
            return false;
        }
    }

    /** The editor input for a file that exists. */
    public static IEditorInput inputFor(Path file) throws CoreException {
        var location = file.toAbsolutePath().normalize().toUri();
        for (IFile resource : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location)) {
            if (resource.getProject().isOpen()) {
                resource.refreshLocal(IResource.DEPTH_ZERO, null);
                return new FileEditorInput(resource);
            }
        }
        return new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(location));
    }

    /** Where new networks and the user's copies of the examples go, unless the user says otherwise. */
    public static Path homeFolder() {
        String given = System.getProperty("crosspoint.networks");
        return given == null ? Path.of(System.getProperty("user.home"), "Crosspoint") : Path.of(given);
    }

    /** Where a file dialog should start: beside the file in the active editor, or else in the home folder. */
    public static Path usualFolder() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getActiveEditor)
                .flatMap(editor -> pathOf(editor.getEditorInput()))
                .map(Path::getParent)
                .orElseGet(NetworkFiles::homeFolder);
    }

    /** Makes a folder, and those above it, unless it is there. */
    public static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new InputException("Cannot make the folder " + folder + ". Choose a place where you may write.", e);
        }
    }

    /** The file on disk behind an editor's input. */
    public static Optional<Path> pathOf(@Nullable IEditorInput input) {
        return input instanceof IURIEditorInput located
                        && located.getURI() != null
                        && EFS.SCHEME_FILE.equals(located.getURI().getScheme())
                ? Optional.of(Path.of(located.getURI()))
                : Optional.empty();
    }
}
