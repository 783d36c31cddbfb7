package org.crosspoint.topology.generate;

import java.util.ArrayList;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.topology.generate.layout.GridLayout;

/** Tori, meshes and hypercubes, with a processor and a memory at every switch. */
final class GridShape {
    private GridShape() {}

    static void torus(Arguments arguments, Sketch sketch) {
        draw(sketch, arguments.whole("radix"), arguments.whole("dimensions"), true, arguments.isTwoWay());
    }

    static void mesh(Arguments arguments, Sketch sketch) {
        draw(sketch, arguments.whole("radix"), arguments.whole("dimensions"), false, true);
    }

    static void hypercube(Arguments arguments, Sketch sketch) {
        draw(sketch, 2, arguments.whole("dimensions"), false, true);
    }

    private static void draw(Sketch sketch, int radix, int dimensions, boolean wraps, boolean twoWay) {
        double size = Math.pow(radix, dimensions);
        Sketch.requireSize(size, size, size * (2 + dimensions * (twoWay && radix > 2 ? 2 : 1)));
        var switches = new ArrayList<Switch>();
        var processors = new ArrayList<Processor>();
        for (int number = 0; number < size; number++) {
            switches.add(sketch.newSwitch(number));
            processors.add(sketch.attachNode(number, switches.get(number), "node"));
        }
        for (Switch node : switches) {
            for (int dimension = 0, stride = switches.size() / radix;
                    dimension < dimensions;
                    dimension++, stride /= radix) {
                int coordinate = node.getNumber() / stride % radix;
                node.getCoordinates().add(coordinate);
                // Two nodes that are already joined both ways need no wrap-around link.
                if (coordinate > 0 || wraps && (radix > 2 || !twoWay)) {
                    Switch below = switches.get(node.getNumber() + (coordinate > 0 ? -1 : radix - 1) * stride);
                    sketch.connect(
                            node,
                            portName(dimension, dimensions, false),
                            below,
                            portName(dimension, dimensions, true),
                            twoWay);
                }
            }
        }
        GridLayout.place(switches, processors, radix, dimensions);
    }

    private static String portName(int dimension, int dimensions, boolean up) {
        return switch (dimensions - dimension) {
            case 1 -> up ? "east" : "west";
            case 2 -> up ? "south" : "north";
            default -> (up ? "up" : "down") + (dimensions - 1 - dimension);
        };
    }
}
