package org.crosspoint.exchange.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.Notes;

/** What the edges of somebody else's graph must lose or gain before it can carry traffic. */
final class Connectivity {
    private Connectivity() {}

    /** Removes the edges from a node to itself, and all but the largest of the parts that no edge joins. */
    static void prune(InputText input, AttributeGraph graph, Map<String, String> names, Notes notes) {
        notes.addList(
                "Left out the edges from a node to itself, at",
                graph.arcs.stream()
                        .filter(arc -> arc.from().equals(arc.to()))
                        .map(arc -> names.get(arc.from()))
                        .distinct()
                        .toList());
        graph.arcs.removeIf(arc -> arc.from().equals(arc.to()));
        if (graph.arcs.isEmpty()) {
            throw input.error("the graph has no edges between different nodes, so it is not a network.");
        }
        List<List<String>> parts = partsBySize(graph);
        if (parts.size() > 1 && parts.get(1).size() == parts.get(0).size()) {
            throw input.error(InputText.quote(names.get(parts.get(1).get(0))) + " is unreachable from "
                    + InputText.quote(names.get(parts.get(0).get(0)))
                    + ", and their parts of the graph are equally large. Join the parts, or remove one.");
        }
        Set<String> largest = Set.copyOf(parts.get(0));
        notes.keepList(
                "Left out the nodes that are cut off from the " + largest.size() + " others",
                graph.vertices.keySet().stream()
                        .filter(id -> !largest.contains(id))
                        .map(names::get)
                        .toList());
        graph.vertices.keySet().retainAll(largest);
        graph.arcs.removeIf(arc -> !largest.contains(arc.from()));
    }

    /** Lists what is easily drawn by mistake: an arrow with none back, and an edge that is given twice. */
    static void noteUnevenEdges(AttributeGraph graph, Map<String, String> names, Notes notes) {
        var links = new LinkedHashMap<List<String>, Integer>();
        for (AttributeGraph.Arc arc : graph.arcs) {
            links.merge(List.of(arc.from(), arc.to()), 1, Integer::sum);
            links.merge(List.of(arc.to(), arc.from()), arc.directed() ? 0 : 1, Integer::sum);
        }
        var oneWay = new ArrayList<String>();
        var parallel = new ArrayList<String>();
        links.forEach((ends, count) -> {
            int back = links.get(List.of(ends.get(1), ends.get(0)));
            String pair = names.get(ends.get(0)) + " to " + names.get(ends.get(1));
            if (back == 0) {
                oneWay.add(pair);
            }
            if (count > 1 && (count != back || ends.get(0).compareTo(ends.get(1)) < 0)) {
                parallel.add(pair);
            }
        });
        notes.addList("These arrows have none back, and are one-way links", oneWay);
        notes.addList("These edges are given more than once, and are as many parallel links", parallel);
    }

    /** Whether every edge is an arrow, and no way along them leads back to its start. */
    static boolean isOneWayWithoutCycle(AttributeGraph graph) {
        if (!graph.arcs.stream().allMatch(AttributeGraph.Arc::directed)) {
            return false;
        }
        var entering = new HashMap<String, Integer>();
        graph.arcs.forEach(arc -> entering.merge(arc.to(), 1, Integer::sum));
        Map<String, List<AttributeGraph.Arc>> leaving =
                graph.arcs.stream().collect(Collectors.groupingBy(AttributeGraph.Arc::from));
        var ready = new ArrayDeque<>(graph.vertices.keySet().stream()
                .filter(id -> !entering.containsKey(id))
                .toList());
        while (!ready.isEmpty()) {
            leaving.getOrDefault(ready.remove(), List.of()).stream()
                    .map(AttributeGraph.Arc::to)
                    .filter(id -> entering.merge(id, -1, Integer::sum) == 0)
                    .forEach(ready::add);
        }
        return entering.values().stream().allMatch(count -> count == 0);
    }

    private static List<List<String>> partsBySize(AttributeGraph graph) {
        var neighbours = new HashMap<String, List<String>>();
        for (AttributeGraph.Arc arc : graph.arcs) {
            neighbours.computeIfAbsent(arc.from(), id -> new ArrayList<>()).add(arc.to());
            neighbours.computeIfAbsent(arc.to(), id -> new ArrayList<>()).add(arc.from());
        }
        var seen = new HashSet<String>();
        var parts = new ArrayList<List<String>>();
        for (String start : graph.vertices.keySet()) {
            if (seen.add(start)) {
                var part = new ArrayList<>(List.of(start));
                for (int i = 0; i < part.size(); i++) {
                    neighbours.getOrDefault(part.get(i), List.of()).stream()
                            .filter(seen::add)
                            .forEach(part::add);
                }
                parts.add(part);
            }
        }
        parts.sort(Comparator.comparingInt(part -> -part.size()));
        return parts;
    }
}
