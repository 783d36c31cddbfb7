package org.crosspoint.diagram.scene;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.crosspoint.diagram.style.Rgb;
import org.crosspoint.diagram.style.Theme;
import org.crosspoint.model.Link;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.StreamLoad;
import org.crosspoint.topology.routing.Routes;

/**
 * The links that some traffic may take, by their ids.
 *
 * @param caption what is highlighted, for a legend
 */
public record Highlight(Set<String> there, Set<String> back, String caption) {
    public static final Highlight NONE = new Highlight(Set.of(), Set.of(), "");

    /** The routes of the requests and replies of some streams, by the routing that the solvers use. */
    public static Highlight ofStreams(Scenario scenario, Set<String> streamIds, BooleanSupplier abandoned) {
        Set<String> there = new HashSet<>();
        Set<String> back = new HashSet<>();
        List<StreamLoad> streams = scenario.load().streams().stream()
                .filter(stream -> streamIds.contains(stream.ref().id()))
                .toList();
        for (StreamLoad stream : streams) {
            for (StreamLoad.Sender sender : stream.senders()) {
                if (abandoned.getAsBoolean()) {
                    return NONE;
                }
                addRoutes(scenario.routes(), sender, there, stream.hasReplies() ? Optional.of(back) : Optional.empty());
            }
        }
        String subject = streams.size() == 1 ? streams.get(0).ref().toString() : streams.size() + " streams";
        return streams.isEmpty()
                ? NONE
                : new Highlight(there, back, subject + ": there in blue" + (back.isEmpty() ? "" : ", back in violet"));
    }

    public boolean isEmpty() {
        return there.isEmpty() && back.isEmpty();
    }

    /** The colour of a link, if it is on the way. One that carries both ways has that of the requests. */
    public Optional<Rgb> color(Link link, Theme theme) {
        if (there.contains(link.getId())) {
            return Optional.of(theme.route());
        }
        return back.contains(link.getId()) ? Optional.of(theme.routeBack()) : Optional.empty();
    }

    private static void addRoutes(
            Routes routes, StreamLoad.Sender sender, Set<String> there, Optional<Set<String>> back) {
        Graph graph = routes.graph();
        int source = sender.processor();
        for (int place = 0; place < sender.destinations().count(); place++) {
            int memory = sender.destinations().memory(place);
            int end = graph.memories().get(memory).vertex();
            if (!graph.isDirect(sender.processor(), memory)) {
                routes.linksBetween(source, end)
                        .forEach(link -> there.add(link.ref().id()));
                back.ifPresent(ids -> routes.linksBetween(end, source)
                        .forEach(link -> ids.add(link.ref().id())));
            }
        }
    }
}
