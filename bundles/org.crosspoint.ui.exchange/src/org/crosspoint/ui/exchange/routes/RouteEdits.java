package org.crosspoint.ui.exchange.routes;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** The edits to whole rows of a routing table. Each is one step that can be undone. */
record RouteEdits(NetworkSession session) {
    /** Adds a row to be filled in: one for the link that is selected in the drawing, or else like the given row. */
    RouteEntry add(Optional<RouteEntry> model) {
        Network network = session.network();
        Optional<Link> selected = session.selection().stream()
                .filter(object -> object instanceof Link && object.eContainer() == network)
                .map(Link.class::cast)
                .findFirst()
                .filter(link ->
                        model.filter(row -> row.getLinks().contains(link)).isEmpty());
        RouteEntry row = selected.isEmpty() && model.isPresent() ? EcoreUtil.copy(model.get()) : along(selected);
        int place = model.map(table()::indexOf).orElse(table().size() - 1) + 1;
        session.edit("Add a route", () -> table().add(place, row));
        return row;
    }

    void remove(List<RouteEntry> rows) {
        if (!rows.isEmpty()) {
            session.edit("Remove routes", () -> table().removeAll(new HashSet<>(rows)));
        }
    }

    /** Adds rows in place of those for the same place, source and destination, and returns how many those were. */
    int merge(List<RouteEntry> rows) {
        Set<List<Node>> keys = rows.stream().map(RouteEdits::keyOf).collect(Collectors.toSet());
        Set<RouteEntry> replaced = table().stream()
                .filter(row -> !row.getLinks().isEmpty() && keys.contains(keyOf(row)))
                .collect(Collectors.toSet());
        session.edit("Paste routes", () -> {
            table().removeAll(replaced);
            append(rows);
        });
        return replaced.size();
    }

    /** Makes these rows the whole table, and the table the routing. */
    void fill(List<RouteEntry> rows) {
        session.edit("Fill the routing table", () -> {
            table().clear();
            append(rows);
            session.network().setRouting(Routing.TABLE);
        });
    }

    void useTable() {
        session.edit("Set routing", () -> session.network().setRouting(Routing.TABLE));
    }

    private List<RouteEntry> table() {
        return session.network().getRoutingTable();
    }

    /** The plain addAll searches for each row among the others. */
    private void append(List<RouteEntry> rows) {
        ((InternalEList<RouteEntry>) table()).addAllUnique(rows);
    }

    private RouteEntry along(Optional<Link> given) {
        List<Link> links = session.network().getLinks().stream()
                .filter(link -> link.getSource() != null && link.getTarget() != null)
                .toList();
        Link link = given.filter(links::contains)
                .or(() -> links.stream().filter(RouteEdits::joinsSwitches).findFirst())
                .or(() -> links.stream().findFirst())
                .orElseThrow(() -> new InputException("A route needs a link. Draw one first."));
        RouteEntry row = XpnetFactory.eINSTANCE.createRouteEntry();
        row.getLinks().add(link);
        row.setDestination(link.getTarget().getNode());
        return row;
    }

    private static boolean joinsSwitches(Link link) {
        return link.getSource().getNode() instanceof Switch && link.getTarget().getNode() instanceof Switch;
    }

    /** A hosted memory and its processor are one place to a route. */
    private static List<Node> keyOf(RouteEntry row) {
        return Stream.of(row.getLinks().get(0).getSource().getNode(), row.getSource(), row.getDestination())
                .map(node -> node instanceof Memory memory && memory.getHost() != null ? memory.getHost() : node)
                .toList();
    }
}
