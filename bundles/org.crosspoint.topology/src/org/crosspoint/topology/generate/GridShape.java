package org.crosspoint.topology.generate;

import java.util.List;
import org.crosspoint.model.Switch;
import org.crosspoint.topology.generate.layout.RegularLayout;

/** Tori, meshes and hypercubes, with processors and their memories at every switch. */
final class GridShape {
    private GridShape() {}

    static void torus(Arguments arguments, Sketch sketch) {
        draw(sketch, arguments.sides(), arguments.whole(Arguments.CONCENTRATION), true, arguments.isTwoWay());
    }

    static void mesh(Arguments arguments, Sketch sketch) {
        draw(sketch, arguments.sides(), arguments.whole(Arguments.CONCENTRATION), false, true);
    }

    static void hypercube(Arguments arguments, Sketch sketch) {
        draw(sketch, Sides.equal(2, arguments.whole(Arguments.DIMENSIONS)), 1, false, true);
    }

    private static void draw(Sketch sketch, Sides sides, int concentration, boolean wraps, boolean twoWay) {
        int linksPerSwitch = sides.lengths().stream()
                .mapToInt(side -> Math.min(side - 1, twoWay ? 2 : 1))
                .sum();
        List<Switch> switches = sketch.switchesWithNodes(sides, concentration, linksPerSwitch);
        int dimensions = sides.dimensions();
        for (Switch node : switches) {
            for (int dimension = 0; dimension < dimensions; dimension++) {
                int side = sides.length(dimension);
                int coordinate = node.getCoordinates().get(dimension);
                // Two nodes that are already joined both ways need no wrap-around link.
                if (coordinate > 0 || wraps && side > (twoWay ? 2 : 1)) {
                    Switch below =
                            switches.get(node.getNumber() + (coordinate > 0 ? -1 : side - 1) * sides.stride(dimension));
                    sketch.connect(
                            node,
                            portName(dimension, dimensions, false),
                            below,
                            portName(dimension, dimensions, true),
                            twoWay);
                }
            }
        }
        RegularLayout.place(sketch.network());
    }

    private static String portName(int dimension, int dimensions, boolean up) {
        return switch (dimensions - dimension) {
            case 1 -> up ? "east" : "west";
            case 2 -> up ? "south" : "north";
            default -> (up ? "up" : "down") + (dimensions - 1 - dimension);
        };
    }
}
