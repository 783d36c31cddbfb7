package org.crosspoint.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.crosspoint.diagram.scene.Highlight;
import org.crosspoint.diagram.scene.RouteFinder;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.ui.controls.LatestJob;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;

/**
 * The links of the selected streams, or those from the first of two selected nodes to the second. They are looked up in
 * the background, in the analysis's own routes.
 */
public final class SelectedRoute {
    /** All that the links depend on. The basis is the scenario, or else the state in which the analysis stopped. */
    private record Question(List<EObject> selection, Object basis) {
        boolean isSame(Question other) {
            return selection.equals(other.selection) && basis == other.basis;
        }
    }

    private final NetworkSession session;
    private final Runnable changed;
    private final LatestJob job;
    private volatile Optional<Question> asked = Optional.empty();
    private Highlight highlight = Highlight.NONE;

    public SelectedRoute(NetworkSession session, Widget owner, Runnable changed) {
        this.session = session;
        this.changed = changed;
        job = new LatestJob("Finding a route", owner);
        session.addListener(owner, event -> update());
    }

    /** None until the links are found. */
    public Highlight highlight() {
        return highlight;
    }

    private void update() {
        Optional<Question> wanted = question();
        if (wanted.isEmpty() || asked.filter(wanted.get()::isSame).isEmpty()) {
            asked = wanted;
            show(Highlight.NONE);
            wanted.ifPresent(this::ask);
        }
    }

    private void show(Highlight next) {
        if (!next.equals(highlight)) {
            highlight = next;
            changed.run();
        }
    }

    private Optional<Question> question() {
        List<EObject> selection = session.selection();
        boolean twoNodes = selection.size() == 2 && selection.stream().allMatch(Node.class::isInstance);
        if (!twoNodes && selection.stream().noneMatch(TrafficStream.class::isInstance)) {
            return Optional.empty();
        }
        return Optional.<Object>ofNullable(session.scenario())
                .or(() -> Optional.of(session.state())
                        .filter(state -> twoNodes
                                && state instanceof AnalysisState.Stopped
                                && session.overrides().isEmpty()))
                .map(basis -> new Question(selection, basis));
    }

    private void ask(Question question) {
        Supplier<Highlight> search = search(question);
        job.submit(() -> {
            Highlight found = search.get();
            return () -> {
                if (isCurrent(question)) {
                    show(found);
                }
            };
        });
    }

    private boolean isCurrent(Question question) {
        return asked.filter(question::isSame).isPresent();
    }

    private Supplier<Highlight> search(Question question) {
        Set<String> streams = question.selection().stream()
                .filter(TrafficStream.class::isInstance)
                .map(stream -> ElementRef.of((TrafficStream) stream).id())
                .collect(Collectors.toSet());
        if (!streams.isEmpty()) {
            return () -> Highlight.ofStreams((Scenario) question.basis(), streams, () -> !isCurrent(question));
        }
        var from = (Node) question.selection().get(0);
        var to = (Node) question.selection().get(1);
        RouteFinder finder = RouteFinder.between(from, to);
        String caption = "route from " + Names.of(from) + " to " + Names.of(to);
        if (question.basis() instanceof Scenario scenario) {
            return () -> new Highlight(finder.linksIn(scenario.routes()), Set.of(), caption);
        }
        // A drawing with no workload yet, or one that it cannot carry, has no scenario but may well have this route.
        Network copy = Networks.copy(session.shownNetwork());
        return () -> new Highlight(finder.linksIn(copy), Set.of(), caption);
    }
}
