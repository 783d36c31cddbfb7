package org.crosspoint.sirius.live;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.crosspoint.diagram.style.Legend;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.InputException;
import org.crosspoint.sirius.bridge.SiriusDiagram;
import org.crosspoint.sirius.bridge.SiriusSession;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.swt.widgets.Shell;

/** The Sirius sessions that are open. */
public final class LiveSessions {
    private static final List<LiveSession> OPEN = new CopyOnWriteArrayList<>();

    private LiveSessions() {}

    /** Looks after every session that opens from now on. */
    public static void watch() {
        SiriusSession.watch(LiveSessions::opened, LiveSessions::reloaded, LiveSessions::closing);
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(event -> updateSoon(), IResourceChangeEvent.POST_CHANGE);
        OperationHistoryFactory.getOperationHistory()
                .addOperationHistoryListener(event -> OPEN.stream()
                        .filter(live -> live.sirius().owns(event.getOperation()))
                        .forEach(LiveSession::changed));
    }

    /**
     * Reloads the network of a diagram if its file has changed, even if Eclipse has not noticed.
     *
     * @throws InputException if the file cannot be read
     */
    public static void requireCurrentFile(SiriusDiagram diagram) {
        of(diagram).ifPresent(live -> live.files().update());
        fault(diagram).ifPresent(fault -> {
            throw new InputException("Nothing was exported, because the network cannot be read.\n\n" + fault);
        });
    }

    /** Draws a diagram with current figures or none, until {@link #releaseFigures}, and returns their legend. */
    public static Legend showFigures(SiriusDiagram diagram) {
        LiveEditors.followReloads();
        return of(diagram)
                .flatMap(live -> diagram.network().map(network -> live.showFigures(diagram, network)))
                .orElseThrow(() -> new InputException("The network "
                        + diagram.networkFile().lastSegment() + " is missing, so it cannot be exported."));
    }

    public static void releaseFigures(SiriusDiagram diagram) {
        of(diagram).ifPresent(live -> live.releaseFigures(diagram));
    }

    /** Why the file of a diagram's network cannot be read. */
    static Optional<String> fault(SiriusDiagram diagram) {
        if (diagram.hasLostFile()) {
            return Optional.of("The file of this diagram's network has been deleted or moved."
                    + " Sirius looks for it again only when the project is reopened.");
        }
        return of(diagram).flatMap(live -> live.files().fault(diagram.networkFile()));
    }

    static Optional<String> fault(Network network) {
        Resource file = network.eResource();
        return file == null || file.getResourceSet() == null
                ? Optional.of("The file of this network has been reloaded, deleted or moved.")
                : of(file.getResourceSet()).flatMap(live -> live.files().fault(file.getURI()));
    }

    /** The session that has loaded an object. */
    static Optional<SiriusSession> holding(EObject object) {
        return Optional.ofNullable(object.eResource())
                .map(Resource::getResourceSet)
                .flatMap(LiveSessions::of)
                .map(LiveSession::sirius);
    }

    /** Asks once the editor has opened. */
    static void offerRecovery(SiriusDiagram diagram, Shell parent) {
        parent.getDisplay()
                .asyncExec(() ->
                        of(diagram).ifPresent(live -> live.files().offerRecovery(diagram.networkFile(), parent)));
    }

    static void updateSoon() {
        OPEN.forEach(LiveSession::updateSoon);
    }

    static void editorClosed() {
        OPEN.forEach(LiveSession::editorClosed);
    }

    private static void opened(SiriusSession session) {
        var live = new LiveSession(session);
        OPEN.add(live);
        session.openNoneOfSeveral();
        live.updateSoon();
    }

    private static void reloaded(SiriusSession session) {
        // The reload of an .aird file can no more be undone than that of a network.
        of(session.domain().getResourceSet())
                .filter(live -> !live.files().isEmpty())
                .ifPresent(live -> {
                    session.domain().getCommandStack().flush();
                    live.changed();
                });
        LiveEditors.filesReloaded();
    }

    private static void closing(SiriusSession session) {
        of(session.domain().getResourceSet()).ifPresent(live -> {
            OPEN.remove(live);
            live.close();
        });
    }

    private static Optional<LiveSession> of(SiriusDiagram diagram) {
        return Optional.ofNullable(diagram.representation().eResource())
                .map(Resource::getResourceSet)
                .flatMap(LiveSessions::of);
    }

    private static Optional<LiveSession> of(ResourceSet resources) {
        return OPEN.stream()
                .filter(live -> live.sirius().domain().getResourceSet() == resources)
                .findFirst();
    }
}
