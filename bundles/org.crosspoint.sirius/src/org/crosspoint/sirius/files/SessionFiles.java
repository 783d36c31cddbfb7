package org.crosspoint.sirius.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.sirius.bridge.SessionPolicies;
import org.crosspoint.sirius.bridge.SiriusSession;
import org.crosspoint.ui.controls.Look;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/**
 * Decides when the network files of one session are reloaded and saved. Left to itself, Sirius unloads a network before
 * it knows that the file can be read, overwrites changes that it has not noticed, and reports a failed save as done.
 *
 * <p>A session with no network is left as it is.
 */
public final class SessionFiles {
    private final SiriusSession session;
    private final SessionPolicies policies;
    private final Runnable onChange;
    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final Map<Resource, WatchedFile> files = new ConcurrentHashMap<>();
    private final AtomicBoolean guarding = new AtomicBoolean();
    private volatile boolean saveFailed;

    // The rest belongs to the UI thread.
    private final Map<WatchedFile, UnsavedWork> unsaved = new HashMap<>();
    private final Map<WatchedFile, Optional<String>> marked = new HashMap<>();
    private @Nullable Shell owner;

    /** @param onChange is called on any thread when {@link #update} has work to do */
    public SessionFiles(SiriusSession session, Runnable onChange) {
        this.session = session;
        this.onChange = onChange;
        policies = new SessionPolicies(session, this::mayReload, this::save);
        UndoBarrier.install(session.domain(), onChange);
        survey();
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    /** Why the file of a network cannot be read. */
    public Optional<String> fault(URI file) {
        return watched(file).flatMap(WatchedFile::fault);
    }

    /** Looks at the disk and has the session reload what has changed. Call it on the UI thread, outside transactions. */
    public void update() {
        survey();
        for (WatchedFile file : files.values()) {
            WorkspaceFiles.refresh(file.file().path());
            if (file.examine() && file.network().isPresent()) {
                policies.announceChange(file.resource());
            } else if (file.network().isEmpty() && file.takeNewVersion()) {
                policies.loadMended(file.resource());
            }
            if (!file.fault().equals(marked.put(file, file.fault()))) {
                WorkspaceFiles.mark(file.resource().getURI(), file.fault());
            }
        }
        for (WatchedFile gone : List.copyOf(unsaved.keySet())) {
            if (!files.containsValue(gone)) {
                unsaved.remove(gone).drop();
                marked.remove(gone);
            }
        }
    }

    /** Brings the recovery copies up to date. Call it on the UI thread. */
    public void keepUnsavedWork() {
        files.values().forEach(file -> unsavedWork(file).update());
    }

    /** Offers the unsaved work that a crash left of a network. */
    public void offerRecovery(URI file, Shell parent) {
        watched(file).ifPresent(found -> unsavedWork(found).offer(parent, session.domain()));
    }

    /** Makes sure that changes which the user has chosen not to save are gone. */
    public void finishDiscarding() {
        files.values().stream().filter(WatchedFile::differsUnnoticed).forEach(file -> policies.reload(file.resource()));
    }

    /** Call on the UI thread when the session has closed. */
    public void dispose() {
        marked.keySet().forEach(file -> WorkspaceFiles.mark(file.resource().getURI(), Optional.empty()));
        Shell shell = owner;
        if (shell != null) {
            shell.dispose();
        }
    }

    private void survey() {
        List<Resource> resources = List.copyOf(session.domain().getResourceSet().getResources());
        files.keySet().retainAll(resources);
        for (Resource resource : resources) {
            URI uri = resource.getURI();
            if (uri != null && XpnetFiles.EXTENSION.equals(uri.fileExtension())) {
                WorkspaceFiles.pathOf(uri)
                        .ifPresent(path -> files.computeIfAbsent(resource, key -> new WatchedFile(key, path)));
            }
        }
        if (!files.isEmpty()) {
            policies.enforce();
            if (!guarding.getAndSet(true)) {
                session.domain()
                        .getResourceSet()
                        .getURIConverter()
                        .getURIHandlers()
                        .add(0, new AtomicSaves(this::reportFailedSave));
            }
        }
    }

    private boolean mayReload(Resource resource) {
        WatchedFile file = files.get(resource);
        boolean allowed = file == null || file.takeNewVersion();
        onChange.run();
        return allowed;
    }

    /** Saves nothing if a network cannot be saved. Networks go first, as the diagrams only show them. */
    private Collection<Resource> save(List<Resource> resources, UnaryOperator<List<Resource>> sirius) {
        survey();
        List<WatchedFile> changed = files.values().stream()
                .filter(file -> file.resource().isModified() && resources.contains(file.resource()))
                .toList();
        List<String> objections = changed.stream()
                .flatMap(file -> file.objectionToSaving().stream())
                .toList();
        saveFailed = false;
        List<Resource> saved = List.of();
        if (objections.isEmpty()) {
            var ordered = new ArrayList<>(resources);
            ordered.sort(Comparator.comparing(resource -> !files.containsKey(resource)));
            saved = sirius.apply(ordered);
            changed.forEach(this::confirmSaved);
        } else {
            reportFailedSave(String.join("\n\n", objections));
        }
        onChange.run();
        return saved;
    }

    private void confirmSaved(WatchedFile file) {
        if (!file.confirmSaved()) {
            policies.markChanged(file.resource());
            if (!saveFailed) {
                reportFailedSave(
                        "Cannot write " + file.name() + ". See that it is not read-only and the disk has room.");
            }
        }
    }

    private void reportFailedSave(String reason) {
        saveFailed = true;
        display.asyncExec(
                () -> MessageDialog.openError(null, "Not Saved", Look.literal(reason + "\n\nThe file is as it was.")));
    }

    private Optional<WatchedFile> watched(URI uri) {
        return files.values().stream()
                .filter(file -> uri.equals(file.resource().getURI()))
                .findFirst();
    }

    private UnsavedWork unsavedWork(WatchedFile file) {
        return unsaved.computeIfAbsent(file, key -> new UnsavedWork(key, owner()));
    }

    /** A shell that is never shown. It goes with the session or the workbench, but not with a crash. */
    private Shell owner() {
        Shell shell = owner;
        if (shell == null) {
            shell = new Shell(display);
            shell.addListener(SWT.Dispose, event -> {
                // Whoever closes without saving gives the changes up, unless the save was tried.
                if (!saveFailed) {
                    unsaved.values().forEach(UnsavedWork::drop);
                }
            });
            owner = shell;
        }
        return shell;
    }
}
