package org.crosspoint.exchange.routes;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.Routing;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.paths.RoutingTables;

/** Makes a table the routing of a network. Where it has gaps, the routing that the network had goes on. */
public final class TableRouting {
    private TableRouting() {}

    /** Call it before the notes on these rows are stored. */
    public static void install(Network network, List<RouteEntry> rows, Notes notes) {
        Routing former = network.getRouting();
        List<RouteEntry> formerRows = List.copyOf(network.getRoutingTable());
        network.getImportNotes().removeIf(note -> note.contains("routing table"));
        notes.add("routing is now table, with " + rows.size() + (rows.size() == 1 ? " row" : " rows") + " from the file"
                + (formerRows.isEmpty() ? "." : " in place of the " + formerRows.size() + " that it had."));
        use(network, Routing.TABLE, rows);
        if (reachesEverywhere(network)) {
            return;
        }
        use(network, former, formerRows);
        List<RouteEntry> fillers = fillers(network, rows);
        use(
                network,
                Routing.TABLE,
                Stream.concat(rows.stream(), fillers.stream()).toList());
        notes.keepList(
                "The routing table had gaps, which were filled by "
                        + (former == Routing.TABLE ? "the earlier table" : former + " routing"),
                fillers.stream()
                        .map(row -> "at " + Names.of(startOf(row)) + " for " + Names.of(row.getDestination()))
                        .distinct()
                        .toList());
    }

    private static void use(Network network, Routing routing, List<RouteEntry> rows) {
        network.setRouting(routing);
        network.getRoutingTable().clear();
        network.getRoutingTable().addAll(rows);
    }

    private static boolean reachesEverywhere(Network network) {
        try {
            network.getWorkloads().forEach(workload -> Scenario.of(network, Names.of(workload)));
            return true;
        } catch (InvalidModelException gap) {
            return false;
        }
    }

    /** The next links of the network's routing where the rows name none. One that needs whole paths cannot take over midway. */
    private static List<RouteEntry> fillers(Network network, List<RouteEntry> rows) {
        List<RouteEntry> all;
        try {
            all = RoutingTables.of(network);
        } catch (InputException adaptive) {
            return List.of();
        }
        if (all.stream().anyMatch(row -> row.getSource() != null)) {
            return List.of();
        }
        Set<List<Node>> covered = rows.stream()
                .filter(row -> row.getSource() == null && row.getWeight() > 0)
                .map(row -> List.of(startOf(row), RouteNames.linked(row.getDestination())))
                .collect(Collectors.toSet());
        return all.stream()
                .filter(row -> Stream.concat(
                                Stream.of(RouteNames.linked(row.getDestination())),
                                RouteNames.switchesOf(row.getDestination()).stream())
                        .noneMatch(name -> covered.contains(List.of(startOf(row), name))))
                .toList();
    }

    private static Node startOf(RouteEntry row) {
        return row.getLinks().get(0).getSource().getNode();
    }
}
