package org.crosspoint.exchange.graph;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.Notes;

/** Gives a parsed DOT file the meaning that its drawing has: arrows are directions, and labels are plain text. */
final class DotReader {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
    private static final Set<String> LAYOUT_OF_SUBGRAPHS = Set.of("rank", "label", "color", "style");

    private final DotGraph dot;
    private final Notes notes;
    private final AttributeGraph graph = new AttributeGraph();

    DotReader(InputText input, Notes notes) {
        this.notes = notes;
        dot = DotParser.parse(input);
    }

    AttributeGraph read() {
        if (!dot.name.isEmpty()) {
            graph.whole.attributes().put("name", dot.name);
        }
        graph.whole.attributes().putAll(item(dot.attributes, "", 1).attributes());
        dot.vertices.forEach((name, vertex) -> {
            AttributeGraph.Item item = item(vertex.attributes(), name, vertex.line());
            if (name.contains("\\")) {
                item.attributes().putIfAbsent("label", unescaped(name, name));
            }
            graph.vertices.put(name, item);
        });
        dot.arcs.forEach(arc -> graph.arcs.add(directed(arc)));
        notes.keepList(
                "Edges with style=invis are links like the others, though they may serve only the layout",
                dot.arcs.stream()
                        .filter(arc ->
                                arc.attributes().getOrDefault("style", "").contains("invis"))
                        .map(arc -> arc.tail() + (dot.directed ? " -> " : " -- ") + arc.head())
                        .toList());
        notes.addList(
                "Subgraphs are flattened, and these attributes of their own left out",
                dot.subgraphAttributes.stream()
                        .filter(name -> !LAYOUT_OF_SUBGRAPHS.contains(name))
                        .toList());
        return graph;
    }

    private AttributeGraph.Arc directed(DotGraph.Arc arc) {
        var attributes = new HashMap<>(arc.attributes());
        String arrows = Objects.requireNonNullElse(attributes.remove("dir"), "");
        AttributeGraph.Item item = item(attributes, "", arc.line());
        return switch (arrows) {
            case "forward" -> new AttributeGraph.Arc(arc.tail(), arc.head(), true, item);
            case "back" -> new AttributeGraph.Arc(arc.head(), arc.tail(), true, item);
            case "both", "none" -> new AttributeGraph.Arc(arc.tail(), arc.head(), false, item);
            default -> {
                notes.keepIf(!arrows.isEmpty(), "Left out dir=" + arrows + ", which means nothing to Graphviz either.");
                yield new AttributeGraph.Arc(arc.tail(), arc.head(), dot.directed, item);
            }
        };
    }

    /** To Graphviz an empty value is none, and names that differ in case are different. */
    private AttributeGraph.Item item(Map<String, String> attributes, String node, int line) {
        var item = new AttributeGraph.Item(line);
        new TreeMap<>(attributes).descendingMap().forEach((name, value) -> {
            if (!value.isEmpty()) {
                String text = dot.html.contains(value) ? withoutMarkup(value) : unescaped(value, node);
                notes.keepIf(
                        !text.equals(item.attributes().computeIfAbsent(name, absent -> text)),
                        "Left out " + name + " where the same name is also given with more of it in lower case.");
            }
        });
        return item;
    }

    private String unescaped(String value, String node) {
        return ESCAPE.matcher(value)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        switch (escape.group(1)) {
                            case "\\" -> "\\";
                            case "n", "l", "r" -> "\n";
                            case "N" -> node;
                            case "G" -> dot.name;
                            default -> escape.group();
                        }));
    }

    private static String withoutMarkup(String html) {
        return html.replaceAll("(?i)<(br|/td)\\b[^>]*>", " ")
                .replaceAll("<[^>]*>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
