package org.crosspoint.ui.exchange.routes;

import static org.crosspoint.model.XpnetPackage.Literals.ROUTE_ENTRY;
import static org.crosspoint.model.XpnetPackage.Literals.ROUTE_ENTRY__DESTINATION;
import static org.crosspoint.model.XpnetPackage.Literals.ROUTE_ENTRY__LINKS;
import static org.crosspoint.model.XpnetPackage.Literals.ROUTE_ENTRY__SOURCE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.exchange.routes.RouteCells;
import org.crosspoint.model.Link;
import org.crosspoint.model.Node;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.query.Names;
import org.crosspoint.ui.forms.Field;
import org.crosspoint.ui.forms.ModelFields;
import org.crosspoint.ui.session.NetworkSession;

/** The cells of a row of the routing table, in the order of {@link RouteCells#HEADINGS}. */
record RouteFields(NetworkSession session) {
    List<Field> of(RouteEntry row) {
        var fields = new ModelFields(session);
        var cells = new ArrayList<>(List.of(
                Field.readOnly(
                        "At", "Where a message is when the row applies: the start of its path.", RouteCells.start(row)),
                fields.reference(row, ROUTE_ENTRY__SOURCE, Node.class, "any"),
                fields.reference(row, ROUTE_ENTRY__DESTINATION, Node.class, ""),
                path(row)));
        cells.addAll(fields.parameters(ROUTE_ENTRY, List.of(row)));
        return cells;
    }

    /** Whether each word of a filter is the name of a node on the row. */
    static boolean matches(RouteEntry row, String filter) {
        List<String> names = Stream.concat(
                        Stream.of(row.getSource(), row.getDestination()).map(Names::of),
                        Stream.of(RouteCells.path(row).split(" > ")))
                .toList();
        return has(names, filter.strip())
                || Stream.of(filter.strip().split("\\s+")).allMatch(word -> has(names, word));
    }

    private static boolean has(List<String> names, String name) {
        return names.stream().anyMatch(name::equalsIgnoreCase);
    }

    private Field path(RouteEntry row) {
        return Field.line(
                "Path",
                "Where the row applies and the next node, as in S0 > S1, or a longer path. Name a link to choose among parallel ones.",
                RouteCells.path(row),
                "",
                text -> {
                    List<Link> links = RouteCells.links(session.network(), text);
                    return () -> session.edit("Set path", () -> row.eSet(ROUTE_ENTRY__LINKS, links));
                });
    }
}
