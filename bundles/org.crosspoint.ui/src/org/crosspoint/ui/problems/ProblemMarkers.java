package org.crosspoint.ui.problems;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.crosspoint.model.Element;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.query.Names;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.ide.IDE;

/** Keeps the problems of a session as markers on a file of an Eclipse project, while the session's editor is open. */
public final class ProblemMarkers {
    public static final String TYPE = "org.crosspoint.ui.problem";

    private static final String SUBJECT = "subject";
    private static final int MOST_MARKERS = 500;

    private ProblemMarkers() {}

    /** Starts to keep the markers. Run what is returned to stop and remove them. */
    public static Runnable keep(NetworkSession session, IFile file) {
        var wanted = new AtomicReference<List<Map<String, Object>>>(List.of());
        Job update = Job.createSystem(
                "Marking the problems of " + file.getName(), (ICoreRunnable) monitor -> replace(file, wanted.get()));
        update.setRule(file);
        Consumer<List<Problem>> mark = problems -> {
            var markers = problems.stream()
                    .limit(MOST_MARKERS)
                    .map(ProblemMarkers::attributes)
                    .toList();
            if (!markers.equals(wanted.getAndSet(markers))) {
                update.schedule();
            }
        };
        Consumer<SessionEvent> listener = event -> {
            if (event == SessionEvent.PROBLEMS) {
                mark.accept(session.problems());
            }
        };
        session.addListener(listener);
        mark.accept(session.problems());
        return () -> {
            session.removeListener(listener);
            mark.accept(List.of());
        };
    }

    /** The element that a marker is about, or the network if it has gone. */
    public static EObject subjectOf(NetworkSession session, IMarker marker) {
        String id = marker.getAttribute(SUBJECT, "");
        return session.elementWithId(id)
                .or(() -> session.network().getWorkloads().stream()
                        .filter(workload -> id.equals(workload.getId()))
                        .findFirst())
                .map(EObject.class::cast)
                .orElse(session.network());
    }

    /** The node, port, link, workload or study that is or holds an object. */
    static Optional<Element> elementAround(@Nullable EObject object) {
        if (object == null) {
            return Optional.empty();
        }
        return object instanceof Element element ? Optional.of(element) : elementAround(object.eContainer());
    }

    private static Map<String, Object> attributes(Problem problem) {
        return Map.of(
                IMarker.MESSAGE,
                problem.message(),
                IMarker.SEVERITY,
                problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.LOCATION,
                Names.describe(problem.subject()),
                IDE.EDITOR_ID_ATTR,
                NetworkFiles.EDITOR_ID,
                SUBJECT,
                elementAround(problem.subject()).map(Element::getId).orElse(""));
    }

    private static void replace(IFile file, List<Map<String, Object>> markers) throws CoreException {
        if (file.isAccessible()) {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Map<String, Object> marker : markers) {
                file.createMarker(TYPE, marker);
            }
        }
    }
}
