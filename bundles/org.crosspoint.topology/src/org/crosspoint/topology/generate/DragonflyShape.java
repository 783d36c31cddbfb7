package org.crosspoint.topology.generate;

import java.util.List;
import org.crosspoint.model.Switch;
import org.crosspoint.model.value.Limits;
import org.crosspoint.topology.generate.layout.RegularLayout;

/**
 * Kim, Dally, Scott and Abts's dragonfly at its full size: fully connected groups, with one link between every two.
 * A switch's coordinates are its group and its index in the group. The global ports of a group, taken switch by
 * switch, lead to the other groups in order, as in BookSim's {@code dragonflynew}.
 */
final class DragonflyShape {
    private DragonflyShape() {}

    static void draw(Arguments arguments, Sketch sketch) {
        int groupSize = arguments.whole("groupSize");
        int globalLinks = arguments.whole("globalLinks");
        Limits.require(((double) groupSize * globalLinks + 1) * groupSize, Limits.SWITCHES, "switches");
        int groups = groupSize * globalLinks + 1;
        List<Switch> switches = sketch.switchesWithNodes(
                new Sides(List.of(groups, groupSize)),
                arguments.whole(Arguments.CONCENTRATION),
                groupSize - 1 + globalLinks);
        for (Switch node : switches) {
            int own = node.getNumber() % groupSize;
            for (int other = 0; other < own; other++) {
                sketch.connect(
                        node, "local" + other, switches.get(node.getNumber() - own + other), "local" + own, true);
            }
        }
        for (int high = 1; high < groups; high++) {
            for (int low = 0; low < high; low++) {
                // A group has no port for itself, so those to higher groups come one place earlier.
                int down = low;
                int up = high - 1;
                sketch.connect(
                        switches.get(high * groupSize + down / globalLinks),
                        "global" + down % globalLinks,
                        switches.get(low * groupSize + up / globalLinks),
                        "global" + up % globalLinks,
                        true);
            }
        }
        RegularLayout.place(sketch.network());
    }
}
