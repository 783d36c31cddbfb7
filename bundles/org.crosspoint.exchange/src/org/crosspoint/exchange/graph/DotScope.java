package org.crosspoint.exchange.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** A DOT graph or subgraph. One that has a name can be opened again, and then has the members and defaults that it had. */
final class DotScope {
    final Map<String, String> nodeDefaults = new HashMap<>();
    final Map<String, String> edgeDefaults = new HashMap<>();

    /** This scope and those around it, outermost first. */
    private final List<DotScope> nesting;

    private final Map<String, DotScope> named = new HashMap<>();
    private final Set<DotGraph.Vertex> members = new TreeSet<>(Comparator.comparingInt(DotGraph.Vertex::sequence));
    private final Map<List<String>, DotGraph.Arc> arcs = new HashMap<>();

    DotScope() {
        this(List.of());
    }

    private DotScope(List<DotScope> around) {
        nesting = new ArrayList<>(around);
        nesting.add(this);
    }

    /** 0 for the graph itself. */
    int depth() {
        return nesting.size() - 1;
    }

    DotScope root() {
        return nesting.get(0);
    }

    DotScope anonymous() {
        return new DotScope(nesting);
    }

    DotScope named(String name) {
        return named.computeIfAbsent(name, absent -> anonymous());
    }

    /** The attributes that a node or edge starts with if it is made here and now. */
    Map<String, String> defaults(Function<DotScope, Map<String, String>> kind) {
        var values = new HashMap<String, String>();
        nesting.forEach(scope -> values.putAll(kind.apply(scope)));
        return values;
    }

    void include(DotGraph.Vertex vertex) {
        nesting.forEach(scope -> scope.members.add(vertex));
    }

    void include(DotGraph.Arc arc) {
        nesting.forEach(scope -> scope.arcs.putIfAbsent(List.of(arc.tail(), arc.head()), arc));
    }

    Set<DotGraph.Vertex> members() {
        return members;
    }

    Optional<DotGraph.Arc> arc(String tail, String head) {
        return Optional.ofNullable(arcs.get(List.of(tail, head)));
    }
}
