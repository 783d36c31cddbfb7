package org.crosspoint.exchange.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.Notes;

/** Parses the DOT language. Subgraphs pass on their defaults and stand for their nodes in an edge, and are then flattened. */
final class DotReader {
    private static final int DEEPEST_NESTING = 100;

    private record Scope(
            Map<String, String> nodeDefaults, Map<String, String> edgeDefaults, Set<String> members, int depth) {
        Scope inner() {
            return new Scope(
                    new HashMap<>(nodeDefaults), new HashMap<>(edgeDefaults), new LinkedHashSet<>(), depth + 1);
        }
    }

    private final InputText input;
    private final Notes notes;
    private final DotTokens tokens;
    private final AttributeGraph graph = new AttributeGraph();
    private final Map<List<String>, AttributeGraph.Arc> byEnds = new HashMap<>();
    private boolean strict;
    private boolean directed;

    DotReader(InputText input, Notes notes) {
        this.input = input;
        this.notes = notes;
        tokens = new DotTokens(input);
    }

    AttributeGraph read() {
        strict = tokens.accept("strict");
        directed = tokens.accept("digraph");
        if (!directed && !tokens.accept("graph")) {
            throw tokens.unexpected("'graph' or 'digraph'");
        }
        if (tokens.isIdentifier()) {
            graph.whole.attributes().put("name", tokens.identifier());
        }
        block(new Scope(new HashMap<>(), new HashMap<>(), new LinkedHashSet<>(), 0));
        tokens.accept(";");
        if (!tokens.atEnd()) {
            throw input.error(
                    tokens.line(), "there is more after the graph's closing brace. Keep one graph in a file.");
        }
        return graph;
    }

    private void block(Scope scope) {
        if (scope.depth > DEEPEST_NESTING) {
            throw input.error(tokens.line(), "subgraphs are nested deeper than the limit of " + DEEPEST_NESTING + ".");
        }
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (!tokens.accept(";") && !tokens.accept(",")) {
                statement(scope);
            }
        }
    }

    private void statement(Scope scope) {
        int line = tokens.line();
        if (tokens.accept("node")) {
            scope.nodeDefaults.putAll(attributes());
        } else if (tokens.accept("edge")) {
            scope.edgeDefaults.putAll(attributes());
        } else if (tokens.accept("graph")) {
            setOnGraph(attributes(), scope);
        } else if (tokens.is("{") || tokens.is("subgraph")) {
            edges(end(scope), scope, line);
        } else {
            String id = tokens.identifier();
            if (tokens.accept("=")) {
                setOnGraph(Map.of(id, tokens.identifier()), scope);
                return;
            }
            Set<String> node = node(id, scope, line);
            if (tokens.is("[")) {
                graph.vertices.get(id).attributes().putAll(attributes());
            } else {
                edges(node, scope, line);
            }
        }
    }

    private void setOnGraph(Map<String, String> attributes, Scope scope) {
        if (scope.depth == 0) {
            graph.whole.attributes().putAll(attributes);
        }
        notes.addIf(scope.depth > 0, "Subgraphs are flattened, and their own attributes left out.");
    }

    private void edges(Set<String> start, Scope scope, int line) {
        var chain = new ArrayList<>(List.of(start));
        while (tokens.accept(directed ? "->" : "--")) {
            chain.add(end(scope));
        }
        if (tokens.is("->") || tokens.is("--")) {
            throw input.error(tokens.line(), "a digraph has edges written ->, and a graph has --. Use one kind.");
        }
        var attributes = new HashMap<>(scope.edgeDefaults);
        attributes.putAll(attributes());
        for (int i = 1; i < chain.size(); i++) {
            for (String from : chain.get(i - 1)) {
                chain.get(i).forEach(to -> addArc(from, to, AttributeGraph.Item.of(attributes, line)));
            }
        }
    }

    private void addArc(String from, String to, AttributeGraph.Item item) {
        String arrows =
                Objects.requireNonNullElse(item.attributes().remove("dir"), "").toLowerCase(Locale.ROOT);
        boolean oneWay = arrows.isEmpty() ? directed : arrows.equals("forward") || arrows.equals("back");
        var arc = arrows.equals("back")
                ? new AttributeGraph.Arc(to, from, true, item)
                : new AttributeGraph.Arc(from, to, oneWay, item);
        List<String> ends = directed || from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from);
        AttributeGraph.Arc earlier = strict ? byEnds.putIfAbsent(ends, arc) : null;
        if (earlier == null) {
            graph.arcs.add(arc);
            input.doAt(item.line(), graph::requireSize);
        } else {
            earlier.item().attributes().putAll(item.attributes());
        }
    }

    private Set<String> end(Scope scope) {
        if (!tokens.is("{") && !tokens.is("subgraph")) {
            int line = tokens.line();
            return node(tokens.identifier(), scope, line);
        }
        if (tokens.accept("subgraph") && tokens.isIdentifier()) {
            tokens.identifier();
        }
        Scope inner = scope.inner();
        block(inner);
        scope.members.addAll(inner.members);
        return inner.members;
    }

    private Set<String> node(String id, Scope scope, int line) {
        while (tokens.accept(":")) {
            tokens.identifier();
            notes.add("Left out the ports in node:port, which say where DOT draws an edge.");
        }
        graph.vertices.computeIfAbsent(id, absent -> AttributeGraph.Item.of(scope.nodeDefaults, line));
        input.doAt(line, graph::requireSize);
        scope.members.add(id);
        return Set.of(id);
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
