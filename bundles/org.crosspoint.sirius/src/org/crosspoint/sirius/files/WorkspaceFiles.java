package org.crosspoint.sirius.files;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;

/** The files of Eclipse projects that stand behind a session's resources. */
public final class WorkspaceFiles {
    private static final String MARKER = "org.crosspoint.sirius.unreadable";

    private WorkspaceFiles() {}

    /** Tells the workspace of a change to a file, which may lie outside it. */
    public static void refresh(Path changed) {
        for (IFile file : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(changed.toUri())) {
            try {
                if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
                    // A checkout changes the .aird too. Reloaded apart, it would be taken for a conflict.
                    file.getParent().refreshLocal(IResource.DEPTH_ONE, null);
                }
            } catch (CoreException e) {
                ILog.of(WorkspaceFiles.class).log(e.getStatus());
            }
        }
    }

    /** Empty unless it is in a project and on a disk. */
    static Optional<IFile> fileOf(URI uri) {
        return Optional.of(uri)
                .filter(URI::isPlatformResource)
                .map(found -> IPath.fromPortableString(found.toPlatformString(true)))
                .map(path -> ResourcesPlugin.getWorkspace().getRoot().getFile(path))
                .filter(file -> file.getLocation() != null);
    }

    static Optional<Path> pathOf(URI uri) {
        return uri.isFile()
                ? Optional.of(Path.of(uri.toFileString()))
                : fileOf(uri).map(file -> file.getLocation().toPath());
    }

    /** Lists why a file cannot be read in the Problems view, or takes that back. */
    static void mark(URI uri, Optional<String> fault) {
        fileOf(uri).ifPresent(file -> {
            Job job = Job.createSystem("Marking " + file.getName(), (ICoreRunnable) monitor -> mark(file, fault));
            job.setRule(file);
            job.schedule();
        });
    }

    private static void mark(IFile file, Optional<String> fault) throws CoreException {
        if (file.isAccessible()) {
            file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
            if (fault.isPresent()) {
                file.createMarker(
                        MARKER, Map.of(IMarker.MESSAGE, fault.get(), IMarker.SEVERITY, IMarker.SEVERITY_ERROR));
            }
        }
    }
}
