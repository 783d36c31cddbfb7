package org.crosspoint.exchange.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A DOT file as Graphviz holds it: names and values as they are written, with their case and their backslashes. */
final class DotGraph {
    /** A node, and the line on which it first appears. */
    record Vertex(String name, int sequence, Map<String, String> attributes, int line) {}

    /** An edge, which keeps the direction of the statement that made it. */
    record Arc(String tail, String head, Map<String, String> attributes, int line) {}

    final Map<String, String> attributes = new LinkedHashMap<>();
    final Map<String, Vertex> vertices = new LinkedHashMap<>();
    final List<Arc> arcs = new ArrayList<>();

    /** The names of the attributes that subgraphs give themselves. */
    final Set<String> subgraphAttributes = new TreeSet<>();

    /** The texts that were written as {@code <...>}. */
    final Set<String> html = new HashSet<>();

    String name = "";
    boolean directed;
    boolean strict;
}
