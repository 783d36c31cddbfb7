package org.crosspoint.topology.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.crosspoint.topology.graph.Graph;

/** Finds where a rule fails to bring a message to one destination. */
final class RouteGap {
    private record Place(int vertex, int phase) {}

    private final Graph graph;
    private final RoutingRule.Chooser chooser;
    private final int destination;

    RouteGap(Graph graph, RoutingRule rule, int destination) {
        this.graph = graph;
        this.destination = destination;
        chooser = rule.towards(destination);
    }

    Optional<String> from(int source) {
        var path = new ArrayDeque<>(List.of(new Place(source, 0)));
        var onPath = new HashSet<>(path);
        var sound = new HashSet<Place>();
        while (!path.isEmpty()) {
            Place place = path.element();
            List<Place> onward = onward(place);
            String name = graph.refAt(place.vertex()).name();
            if (onward.isEmpty()) {
                return Optional.of("no row in service leads on from " + name);
            }
            Optional<Place> next = onward.stream()
                    .filter(other -> other.vertex() != destination && !sound.contains(other))
                    .findFirst();
            if (next.isEmpty()) {
                sound.add(path.pop());
                onPath.remove(place);
            } else if (onPath.add(next.get())) {
                path.push(next.get());
            } else {
                return Optional.of("the rows lead round in a loop through " + name);
            }
        }
        return Optional.empty();
    }

    private List<Place> onward(Place place) {
        var found = new ArrayList<Place>();
        chooser.choose(
                place.vertex(),
                place.phase(),
                (link, channelClass, phase, weight) ->
                        found.add(new Place(graph.links().get(link).to(), phase)));
        return found;
    }
}
