package org.crosspoint.exchange.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crosspoint.model.value.Limits;

/** What DOT and GraphML have in common: vertices and edges with named attributes. */
final class AttributeGraph {
    /** Attributes by name in any letter case, and the line on which their owner first appears. */
    record Item(Map<String, String> attributes, int line) {
        Item(int line) {
            this(new TreeMap<>(String.CASE_INSENSITIVE_ORDER), line);
        }

        static Item of(Map<String, String> attributes, int line) {
            var item = new Item(line);
            item.attributes.putAll(attributes);
            return item;
        }
    }

    /** An edge between the vertices with these ids. */
    record Arc(String from, String to, boolean directed, Item item) {}

    final Item whole = new Item(1);
    final Map<String, Item> vertices = new LinkedHashMap<>();
    final List<Arc> arcs = new ArrayList<>();

    /** Refuses a graph past the limits, while it is being read. */
    static void requireSize(int vertices, int arcs) {
        Limits.require(vertices, Limits.SWITCHES + 2L * Limits.PROCESSORS, "nodes");
        Limits.require(arcs, Limits.LINKS, "edges");
    }
}
