package org.crosspoint.topology.generate;

import java.util.List;
import org.crosspoint.model.Switch;
import org.crosspoint.topology.generate.layout.RegularLayout;

/** Kim, Dally and Abts's flattened butterfly: a grid in which every row of every dimension is fully connected. */
final class FlatButterflyShape {
    private FlatButterflyShape() {}

    static void draw(Arguments arguments, Sketch sketch) {
        Sides sides = arguments.sides();
        double linksPerSwitch =
                sides.lengths().stream().mapToDouble(side -> side - 1).sum();
        List<Switch> switches =
                sketch.switchesWithNodes(sides, arguments.whole(Arguments.CONCENTRATION), linksPerSwitch);
        for (Switch node : switches) {
            for (int dimension = 0; dimension < sides.dimensions(); dimension++) {
                int own = node.getCoordinates().get(dimension);
                String axis = axisName(sides.dimensions() - 1 - dimension);
                for (int other = 0; other < own; other++) {
                    Switch peer = switches.get(node.getNumber() - (own - other) * sides.stride(dimension));
                    sketch.connect(node, axis + other, peer, axis + own, true);
                }
            }
        }
        RegularLayout.place(sketch.network());
    }

    /** A port is named for where it leads: {@code x3} to column 3 of its row, {@code y0} to row 0 of its column. */
    private static String axisName(int axis) {
        return axis < 3 ? "xyz".substring(axis, axis + 1) : "d" + axis + "to";
    }
}
