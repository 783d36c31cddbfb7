package org.crosspoint.exchange;

import java.util.List;
import org.crosspoint.diagram.layout.AutoLayout;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Bounds;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.value.Capacity;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.Validation;

/** The last steps that make an imported network ready to use. */
final class Completion {
    private Completion() {}

    /** Shortest paths are what a file gets by default. Where they can deadlock, nothing could be analysed. */
    static void avoidDeadlock(InputText input, Network network, List<Setting> chosen, Notes notes) {
        if (network.getRouting() != Routing.SHORTEST_PATH
                || chosen.stream().anyMatch(setting -> setting.name().equals("routing"))
                || input.at(0, () -> Scenario.of(network)).deadlockCycle().isEmpty()) {
            return;
        }
        network.setRouting(Routing.UP_DOWN);
        if (Validation.check(network).stream().noneMatch(Problem::isError)) {
            notes.add(
                    "Shortest paths can deadlock on this network, so routing is up-down, which takes some longer ways."
                            + " Set routing=shortest-path to see the cycle, or to simulate the original.");
        } else {
            network.setRouting(Routing.SHORTEST_PATH);
            network.setBufferDepth(Capacity.UNLIMITED);
            notes.add("Shortest paths can deadlock on this network, and up-down routing needs two-way links, so"
                    + " bufferDepth is unlimited.");
        }
    }

    static void layOut(Network network) {
        AutoLayout.ofUnplaced(network).forEach((node, centre) -> {
            Bounds bounds = XpnetFactory.eINSTANCE.createBounds();
            bounds.setX(Math.rint(centre.x()));
            bounds.setY(Math.rint(centre.y()));
            node.setBounds(bounds);
        });
    }
}
