package org.crosspoint.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.ResourceUtil;

/**
 * Looks at the disk now and then while an editor is on show. The workspace would not report changes to files outside
 * it, and is asked only about renames.
 */
final class FileWatcher {
    private static final int POLL_MILLIS = 700;

    private final Control editor;
    private final Supplier<IEditorInput> input;
    private final Runnable check;
    private final Consumer<Path> moved;

    FileWatcher(Control editor, Supplier<IEditorInput> input, Runnable check, Consumer<Path> moved) {
        this.editor = editor;
        this.input = input;
        this.check = check;
        this.moved = moved;
    }

    void start() {
        Display display = editor.getDisplay();
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IResourceChangeListener listener = event -> newPlace(event)
                .ifPresent(path -> display.asyncExec(() -> {
                    if (!editor.isDisposed()) {
                        moved.accept(path);
                    }
                }));
        workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        editor.addDisposeListener(event -> workspace.removeResourceChangeListener(listener));
        display.timerExec(POLL_MILLIS, this::poll);
    }

    /** The next look is set only after this one, so a question that is open is not asked twice. */
    private void poll() {
        if (!editor.isDisposed() && editor.isVisible() && editor.getShell().isEnabled()) {
            check.run();
        }
        if (!editor.isDisposed()) {
            editor.getDisplay().timerExec(POLL_MILLIS, this::poll);
        }
    }

    private Optional<Path> newPlace(IResourceChangeEvent event) {
        return Optional.ofNullable(ResourceUtil.getFile(input.get()))
                .map(file -> event.getDelta().findMember(file.getFullPath()))
                .filter(delta -> (delta.getFlags() & IResourceDelta.MOVED_TO) != 0)
                .map(delta -> ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getFile(delta.getMovedToPath())
                        .getLocation())
                .map(IPath::toPath);
    }
}
