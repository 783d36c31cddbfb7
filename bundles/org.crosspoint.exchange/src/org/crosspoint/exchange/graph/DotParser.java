package org.crosspoint.exchange.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.crosspoint.exchange.support.InputText;

/** Parses the DOT language, with Graphviz's rules for lists of nodes, subgraphs, defaults, edge keys and strict graphs. */
final class DotParser {
    private static final int DEEPEST_NESTING = 100;

    /** Not an attribute: it names an edge, so that a later statement can mean the same one. */
    private static final String KEY = "key";

    /** A node in a statement, with its port or the empty text. */
    private record End(DotGraph.Vertex vertex, String port) {}

    /** One side of an edge operator. A subgraph stands for the members that it has when the statement ends. */
    private record Side(List<End> listed, Set<DotGraph.Vertex> members) {
        List<End> ends() {
            return listed.isEmpty()
                    ? members.stream().map(vertex -> new End(vertex, "")).toList()
                    : listed;
        }
    }

    private final InputText input;
    private final DotGraph graph = new DotGraph();
    private final DotTokens tokens;
    private final Map<List<String>, DotGraph.Arc> byKey = new HashMap<>();

    private DotParser(InputText input) {
        this.input = input;
        tokens = new DotTokens(input, graph.html::add);
    }

    static DotGraph parse(InputText input) {
        return new DotParser(input).graph();
    }

    private DotGraph graph() {
        graph.strict = tokens.accept("strict");
        graph.directed = tokens.accept("digraph");
        if (!graph.directed && !tokens.accept("graph")) {
            throw tokens.unexpected("'graph' or 'digraph'");
        }
        if (tokens.isIdentifier()) {
            graph.name = tokens.identifier();
        }
        block(new DotScope());
        tokens.accept(";");
        if (!tokens.atEnd()) {
            throw input.error(
                    tokens.line(), "there is more after the graph's closing brace. Keep one graph in a file.");
        }
        return graph;
    }

    private void block(DotScope scope) {
        if (scope.depth() > DEEPEST_NESTING) {
            throw input.error(tokens.line(), "subgraphs are nested deeper than the limit of " + DEEPEST_NESTING + ".");
        }
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (!tokens.accept(";")) {
                statement(scope);
            }
        }
    }

    private void statement(DotScope scope) {
        int line = tokens.line();
        if (tokens.accept("node")) {
            scope.nodeDefaults.putAll(requiredAttributes());
        } else if (tokens.accept("edge")) {
            scope.edgeDefaults.putAll(requiredAttributes());
            scope.edgeDefaults.remove(KEY);
        } else if (tokens.accept("graph")) {
            setOnGraph(requiredAttributes(), scope);
        } else if (startsSubgraph()) {
            compound(subgraph(scope), scope, line);
        } else {
            String name = tokens.identifier();
            if (tokens.accept("=")) {
                setOnGraph(Map.of(name, tokens.identifier()), scope);
            } else {
                compound(nodeList(name, scope, line), scope, line);
            }
        }
    }

    private void setOnGraph(Map<String, String> attributes, DotScope scope) {
        if (scope.depth() == 0) {
            graph.attributes.putAll(attributes);
        } else {
            graph.subgraphAttributes.addAll(attributes.keySet());
        }
    }

    /** The rest of a statement about nodes, or about a chain of edges. */
    private void compound(Side first, DotScope scope, int line) {
        var chain = new ArrayList<>(List.of(first));
        while (tokens.accept(graph.directed ? "->" : "--")) {
            int sideLine = tokens.line();
            chain.add(startsSubgraph() ? subgraph(scope) : nodeList(tokens.identifier(), scope, sideLine));
        }
        if (tokens.is("->") || tokens.is("--")) {
            throw input.error(tokens.line(), "a digraph has edges written ->, and a graph has --. Use one kind.");
        }
        Map<String, String> attributes = attributes();
        if (chain.size() == 1) {
            first.listed.forEach(end -> end.vertex.attributes().putAll(attributes));
            return;
        }
        Optional<String> key = Optional.ofNullable(attributes.remove(KEY));
        for (int i = 1; i < chain.size(); i++) {
            List<End> heads = chain.get(i).ends();
            for (End tail : chain.get(i - 1).ends()) {
                for (End head : heads) {
                    arc(tail.vertex.name(), head.vertex.name(), key, scope, line)
                            .ifPresent(arc -> describe(arc, tail, head, attributes));
                }
            }
        }
    }

    /** The edge that a statement means: an earlier one, a new one, or none if a strict graph has one under another key. */
    private Optional<DotGraph.Arc> arc(String tail, String head, Optional<String> key, DotScope scope, int line) {
        Optional<DotGraph.Arc> arc = Optional.empty();
        if (key.isPresent()) {
            arc = eitherWay(tail, head, (from, to) -> Optional.ofNullable(byKey.get(List.of(from, to, key.get()))));
        } else if (graph.strict) {
            arc = eitherWay(tail, head, scope::arc).or(() -> eitherWay(tail, head, scope.root()::arc));
        }
        if (arc.isEmpty() && !(graph.strict && scope.arc(tail, head).isPresent())) {
            var made = new DotGraph.Arc(tail, head, scope.defaults(around -> around.edgeDefaults), line);
            graph.arcs.add(made);
            requireSize(line);
            key.ifPresent(name -> byKey.put(List.of(tail, head, name), made));
            arc = Optional.of(made);
        }
        if (graph.strict) {
            arc.ifPresent(scope::include);
        }
        return arc;
    }

    private Optional<DotGraph.Arc> eitherWay(
            String tail, String head, BiFunction<String, String, Optional<DotGraph.Arc>> find) {
        return find.apply(tail, head).or(() -> graph.directed ? Optional.empty() : find.apply(head, tail));
    }

    private static void describe(DotGraph.Arc arc, End tail, End head, Map<String, String> attributes) {
        boolean turned = !arc.tail().equals(tail.vertex.name());
        Map.of("tailport", turned ? head : tail, "headport", turned ? tail : head)
                .forEach((name, end) -> {
                    if (!end.port.isEmpty()) {
                        arc.attributes().put(name, end.port);
                    }
                });
        arc.attributes().putAll(attributes);
    }

    private boolean startsSubgraph() {
        return tokens.is("{") || tokens.is("subgraph");
    }

    private Side subgraph(DotScope scope) {
        DotScope inner = tokens.accept("subgraph") && tokens.isIdentifier()
                ? scope.named(tokens.identifier())
                : scope.anonymous();
        block(inner);
        return new Side(List.of(), inner.members());
    }

    private Side nodeList(String firstName, DotScope scope, int line) {
        var ends = new ArrayList<>(List.of(node(firstName, scope, line)));
        while (tokens.accept(",")) {
            int nextLine = tokens.line();
            ends.add(node(tokens.identifier(), scope, nextLine));
        }
        return new Side(ends, Set.of());
    }

    private End node(String name, DotScope scope, int line) {
        var port = new ArrayList<String>();
        while (port.size() < 2 && tokens.accept(":")) {
            port.add(tokens.identifier());
        }
        int sequence = graph.vertices.size();
        DotGraph.Vertex vertex = graph.vertices.computeIfAbsent(
                name,
                absent -> new DotGraph.Vertex(name, sequence, scope.defaults(around -> around.nodeDefaults), line));
        requireSize(line);
        scope.include(vertex);
        return new End(vertex, String.join(":", port));
    }

    private void requireSize(int line) {
        input.doAt(line, () -> AttributeGraph.requireSize(graph.vertices.size(), graph.arcs.size()));
    }

    private Map<String, String> requiredAttributes() {
        if (!tokens.is("[")) {
            throw tokens.unexpected("'['");
        }
        return attributes();
    }

    private Map<String, String> attributes() {
        var attributes = new LinkedHashMap<String, String>();
        while (tokens.accept("[")) {
            while (!tokens.accept("]")) {
                String name = tokens.identifier();
                tokens.expect("=");
                attributes.put(name, tokens.identifier());
                if (!tokens.accept(",")) {
                    tokens.accept(";");
                }
            }
        }
        return attributes;
    }
}
