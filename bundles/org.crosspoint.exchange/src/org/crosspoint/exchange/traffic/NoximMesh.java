package org.crosspoint.exchange.traffic;

import java.util.List;
import java.util.Set;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.LocalAccess;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Networks;

/** The network that a Noxim table means by default: a mesh numbered row by row, routed along the row first. */
final class NoximMesh {
    private NoximMesh() {}

    static void imitate(Network mesh, Notes notes) {
        if (mesh.getRouting() == Routing.DIMENSION_ORDER && !notes.isChosen("routing")) {
            mesh.setRouting(Routing.XY);
            notes.add("routing is xy, along the row first, as in Noxim by default.");
        }
        // Noxim sends even a packet for its own node through the router.
        mesh.setLocalAccess(LocalAccess.SWITCH);
    }

    /** Says so if a model would send the flows over other links than Noxim. */
    static void compare(Network network, Routing routing, Notes notes) {
        notes.keepIf(
                !routesAlongTheRowFirst(network, routing),
                "By default Noxim routes along the row first, which on a generated mesh is routing=xy. The table went"
                        + " into a network with routing=" + routing + ", under which its flows may share other links.");
    }

    /** The row is the dimension in which the first two switches differ. */
    private static boolean routesAlongTheRowFirst(Network network, Routing routing) {
        List<Switch> switches = Networks.nodes(network, Switch.class);
        if (switches.size() < 2
                || !Set.of(Routing.XY, Routing.YX, Routing.DIMENSION_ORDER).contains(routing)) {
            return false;
        }
        List<Integer> first = switches.get(0).getCoordinates();
        List<Integer> second = switches.get(1).getCoordinates();
        if (first.isEmpty() || first.size() != second.size()) {
            return false;
        }
        int correctedFirst = routing == Routing.XY ? first.size() - 1 : 0;
        return !first.get(correctedFirst).equals(second.get(correctedFirst));
    }
}
