package org.crosspoint.exchange.routes;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crosspoint.model.Link;
import org.crosspoint.model.Node;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Numbers;

/** Writes the rows of a routing table as CSV, with only the columns that they need. */
public final class RouteTableWriter {
    private static final Pattern FORMULA = Pattern.compile("[=+\\-@']");

    private RouteTableWriter() {}

    public static String text(List<RouteEntry> rows) {
        return text(rows, ",");
    }

    static String text(List<RouteEntry> rows, String separator) {
        var columns = new LinkedHashMap<String, Function<RouteEntry, String>>();
        columns.put("switch", row -> Names.of(row.getLinks().get(0).getSource().getNode()));
        if (rows.stream().anyMatch(row -> row.getSource() != null)) {
            columns.put("source", row -> row.getSource() == null ? "" : Names.of(row.getSource()));
        }
        columns.put("destination", row -> Names.of(row.getDestination()));
        var steps = new HashMap<Link, String>();
        columns.put(
                rows.stream().allMatch(row -> row.getLinks().size() == 1) ? "next" : "path",
                row -> row.getLinks().stream()
                        .map(link -> steps.computeIfAbsent(link, RouteTableWriter::step))
                        .collect(Collectors.joining(" > ")));
        if (rows.stream().anyMatch(row -> row.getWeight() != 1)) {
            columns.put("weight", row -> Numbers.exact(row.getWeight()));
        }
        if (rows.stream().anyMatch(row -> !row.getChannelClasses().isEmpty())) {
            columns.put(
                    "class",
                    row -> row.getChannelClasses().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
        return rows.stream()
                .map(row -> columns.values().stream()
                        .map(column -> cell(column.apply(row)))
                        .collect(Collectors.joining(separator, "", "\n")))
                .collect(Collectors.joining("", String.join(separator, columns.keySet()) + "\n", ""));
    }

    /** The node that a link leads to, or the link itself if another runs beside it. */
    static String step(Link link) {
        Node to = link.getTarget().getNode();
        return Names.of(RouteNames.linksBetween(link.getSource().getNode(), to).size() > 1 ? link : to);
    }

    /** Quotes also keep a name from being taken for a comment, or its marks for the file's separator. */
    private static String cell(String text) {
        String plain = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return plain.matches("[\\p{L}\\d_.>' -]*") ? plain : '"' + plain.replace("\"", "\"\"") + '"';
    }
}
