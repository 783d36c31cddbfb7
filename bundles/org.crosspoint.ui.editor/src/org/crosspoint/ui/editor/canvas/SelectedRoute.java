package org.crosspoint.ui.editor.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.crosspoint.diagram.scene.RouteFinder;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.Scenario;
import org.crosspoint.ui.controls.LatestJob;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;

/** The links from the first selected node to the second, looked up in the background in the analysis's own routes. */
final class SelectedRoute {
    /** All that the links depend on. The basis is the scenario, or else the state in which the analysis stopped. */
    private record Question(RouteFinder finder, Object basis) {
        boolean isSame(Question other) {
            return finder.equals(other.finder) && basis == other.basis;
        }
    }

    private final NetworkSession session;
    private final Control canvas;
    private final LatestJob job;
    private Optional<Question> asked = Optional.empty();
    private List<Link> links = List.of();

    SelectedRoute(NetworkSession session, Control canvas) {
        this.session = session;
        this.canvas = canvas;
        job = new LatestJob("Finding a route", canvas);
        session.addListener(canvas, event -> update());
    }

    /** None unless just two nodes are selected, and none until they are found. */
    List<Link> links() {
        return links;
    }

    private void update() {
        Optional<Question> wanted = question();
        if (wanted.isEmpty() || asked.filter(wanted.get()::isSame).isEmpty()) {
            asked = wanted;
            links = List.of();
            wanted.ifPresent(this::ask);
        }
    }

    private Optional<Question> question() {
        List<EObject> selection = session.selection();
        if (selection.size() == 2 && selection.get(0) instanceof Node from && selection.get(1) instanceof Node to) {
            return Optional.<Object>ofNullable(session.scenario())
                    .or(() -> Optional.of(session.state())
                            .filter(state -> state instanceof AnalysisState.Stopped
                                    && session.overrides().isEmpty()))
                    .map(basis -> new Question(RouteFinder.between(from, to), basis));
        }
        return Optional.empty();
    }

    private void ask(Question question) {
        Supplier<Set<String>> search = search(question);
        job.submit(() -> {
            Set<String> ids = search.get();
            return () -> {
                if (asked.filter(question::isSame).isPresent()) {
                    links = session.shownNetwork().getLinks().stream()
                            .filter(link -> ids.contains(link.getId()))
                            .toList();
                    canvas.redraw();
                }
            };
        });
    }

    /** A drawing with no workload yet, or one that it cannot carry, has no scenario but may well have this route. */
    private Supplier<Set<String>> search(Question question) {
        if (question.basis() instanceof Scenario scenario) {
            return () -> question.finder().linksIn(scenario.routes());
        }
        Network copy = Networks.copy(session.shownNetwork());
        return () -> question.finder().linksIn(copy);
    }
}
