package org.crosspoint.exchange.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;

/** Reads the steps of a route as links. */
record RoutePaths(RouteNames names) {
    static List<Link> links(Node at, Element next) {
        List<Link> links = next instanceof Node node
                ? RouteNames.linksBetween(at, node)
                : RouteNames.linksFrom(at).stream()
                        .filter(link -> link == next || link.getSource() == next)
                        .toList();
        if (links.isEmpty()) {
            throw new InputException(
                    next instanceof Node
                            ? "no link leads from " + Names.of(at) + " to " + Names.of(next)
                            : Names.describe(next) + " does not lead out of " + Names.of(at));
        }
        return links;
    }

    /** The path as the only choice, or none if it crosses no link. */
    List<List<Link>> path(Optional<Node> given, Optional<Node> source, String text) {
        List<Element> steps = steps(text);
        Node at = given.orElseGet(() -> start(steps.get(0), source));
        var path = new ArrayList<Link>();
        for (Element step : steps) {
            if (step instanceof Node node && RouteNames.linked(node) == RouteNames.linked(at)) {
                continue;
            }
            List<Link> links = links(at, step);
            if (links.size() > 1) {
                throw new InputException("several links lead from " + Names.of(at) + " to " + Names.of(step)
                        + ". Name one in the path, such as " + Names.of(links.get(0)));
            }
            if (path.contains(links.get(0))) {
                throw new InputException("the path crosses " + Names.of(links.get(0)) + " twice");
            }
            path.add(links.get(0));
            at = links.get(0).getTarget().getNode();
        }
        return path.isEmpty() ? List.of() : List.of(path);
    }

    /** A pair's path starts at its source, and need not repeat the source's switch. */
    private static Node start(Element first, Optional<Node> source) {
        Node written = first instanceof Link link
                ? link.getSource().getNode()
                : first instanceof Port port ? port.getNode() : (Node) first;
        List<Node> switches = source.map(RouteNames::switchesOf).orElse(List.of());
        return switches.size() == 1 && written instanceof Switch ? switches.get(0) : written;
    }

    /** Arrows divide names that may hold spaces; otherwise spaces, commas or hyphens do. */
    private List<Element> steps(String text) {
        if (text.isEmpty()) {
            throw new InputException("the row has no path");
        }
        if (names.find(text).isPresent()) {
            return List.of(names.step(text));
        }
        String divider = text.contains(" > ") ? " > " : text.matches(".*[>→].*") ? "-*>|→" : "[\\s,;\\[\\]()]+";
        List<Element> steps = Stream.of(text.split(divider))
                .map(String::strip)
                .flatMap(piece -> names.find(piece).isPresent() ? Stream.of(piece) : Stream.of(piece.split("-")))
                .filter(piece -> !piece.isEmpty())
                .map(names::step)
                .toList();
        if (steps.isEmpty()) {
            throw new InputException("the row has no path");
        }
        return steps;
    }
}
