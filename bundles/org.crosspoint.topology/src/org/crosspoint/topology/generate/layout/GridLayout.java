package org.crosspoint.topology.generate.layout;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.Bounds;
import org.crosspoint.model.Link;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;

/**
 * Rows and columns, with each switch's node at its lower right. A third dimension recedes to the upper right, as in
 * the usual picture of a cube, and further ones repeat that block. A wrap-around link runs back beside its ring.
 */
public final class GridLayout {
    private static final double COLUMN = 176;
    private static final double ROW = 160;
    private static final double NODE_ACROSS = 80;
    private static final double NODE_DOWN = 56;
    private static final double WRAP_LEFT = 50;
    private static final double WRAP_ABOVE = 44;
    private static final double WRAP_BEYOND = 64;

    /** Blocks are set a little askew, so that the links between them do not run along rows and columns. */
    private static final double SKEW = 64;

    private record Step(double x, double y) {
        double length() {
            return Math.hypot(x, y);
        }
    }

    private GridLayout() {}

    /** Both lists are in the order of their numbers. */
    public static void place(List<Switch> switches, List<Processor> processors, int radix, int dimensions) {
        List<Step> steps = steps(radix, dimensions);
        for (int number = 0; number < switches.size(); number++) {
            double x = 0;
            double y = 0;
            for (int axis = 0; axis < dimensions; axis++) {
                int coordinate = coordinate(switches.get(number), axis);
                x += coordinate * steps.get(axis).x();
                y += coordinate * steps.get(axis).y();
            }
            Places.put(switches.get(number), x, y);
            Places.put(processors.get(number), x + NODE_ACROSS, y + NODE_DOWN);
        }
        // With two nodes to a ring, the way round is the way back and needs no detour.
        for (int axis = 0; radix > 2 && axis < Math.min(dimensions, 3); axis++) {
            for (Switch node : switches) {
                bendWrapAround(node, axis, steps.get(axis));
            }
        }
    }

    /** How far one step along each axis leads on the page, least significant first. */
    private static List<Step> steps(int radix, int dimensions) {
        int cells = dimensions > 2 ? radix : 1;
        var steps =
                new ArrayList<>(List.of(new Step(cells * COLUMN, 0), new Step(0, cells * ROW), new Step(COLUMN, -ROW)));
        double block = (radix * radix + 1) * COLUMN;
        for (int axis = 3; axis < dimensions; axis += 2, block *= radix) {
            steps.add(new Step(block, SKEW));
            steps.add(new Step(SKEW, block));
        }
        return steps;
    }

    private static void bendWrapAround(Switch from, int axis, Step step) {
        for (Port port : from.getPorts()) {
            for (Link link : port.getOutgoing()) {
                if (link.getTarget().getNode() instanceof Switch to) {
                    int span = coordinate(to, axis) - coordinate(from, axis);
                    if (Math.abs(span) > 1) {
                        bendRound(link, step, Integer.signum(span));
                    }
                }
            }
        }
    }

    /** Out past the end of the ring, back along its upper or left side, and in at the other end. */
    private static void bendRound(Link link, Step step, int sign) {
        double alongX = step.x() / step.length();
        double alongY = step.y() / step.length();
        double asideX = Math.rint(-Math.abs(alongY) * WRAP_LEFT);
        double asideY = Math.rint(-Math.abs(alongX) * WRAP_ABOVE);
        double beyondX = Math.rint(sign * alongX * WRAP_BEYOND);
        double beyondY = Math.rint(sign * alongY * WRAP_BEYOND);
        Bounds from = link.getSource().getNode().getBounds();
        Bounds to = link.getTarget().getNode().getBounds();
        Places.bend(link, from.getX() - beyondX, from.getY() - beyondY);
        Places.bend(link, from.getX() - beyondX + asideX, from.getY() - beyondY + asideY);
        Places.bend(link, to.getX() + beyondX + asideX, to.getY() + beyondY + asideY);
        Places.bend(link, to.getX() + beyondX, to.getY() + beyondY);
    }

    private static int coordinate(Switch node, int axis) {
        return node.getCoordinates().get(node.getCoordinates().size() - 1 - axis);
    }
}
