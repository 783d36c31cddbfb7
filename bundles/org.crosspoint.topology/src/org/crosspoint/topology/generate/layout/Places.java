package org.crosspoint.topology.generate.layout;

import java.util.Comparator;
import java.util.List;
import org.crosspoint.model.Bounds;
import org.crosspoint.model.Link;
import org.crosspoint.model.Node;
import org.crosspoint.model.Point;
import org.crosspoint.model.Port;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.NaturalOrder;

/** Writes the geometry of generated networks. The distances suit nodes of the usual size, 64 by 40. */
final class Places {
    /** Half the width and height of the usual processor, and the height of the memory that is joined below it. */
    static final double HALF_WIDTH = 32;

    static final double HALF_HEIGHT = 20;
    static final double HOSTED_HEIGHT = 24;

    private Places() {}

    static void put(Node node, double x, double y) {
        put(node, x, y, 0, 0);
    }

    static void put(Node node, double x, double y, double width, double height) {
        Bounds bounds = XpnetFactory.eINSTANCE.createBounds();
        bounds.setX(x);
        bounds.setY(y);
        if (width > 0) {
            bounds.setWidth(width);
            bounds.setHeight(height);
        }
        node.setBounds(bounds);
    }

    /** The centre of a processor that, together with the memory below it, has this middle. */
    static Spot centreOfTerminal(Spot middle) {
        return middle.minus(new Spot(0, HOSTED_HEIGHT / 2));
    }

    /** The ports whose names start alike, such as {@code in0} and {@code in1}, in the order of their numbers. */
    static List<Port> ports(Node node, String prefix) {
        return node.getPorts().stream()
                .filter(port -> port.getName().startsWith(prefix))
                .sorted(Comparator.comparing(Port::getName, NaturalOrder.NAMES))
                .toList();
    }

    /** Pins ports down one side of their node, centred on it. */
    static void pinInColumn(List<Port> ports, double x, double spacing) {
        for (int i = 0; i < ports.size(); i++) {
            ports.get(i).setOffset(point(x, centred(i, ports.size()) * spacing));
        }
    }

    static void pinInRow(List<Port> ports, double y, double spacing) {
        for (int i = 0; i < ports.size(); i++) {
            ports.get(i).setOffset(point(centred(i, ports.size()) * spacing, y));
        }
    }

    /** How many steps one of several things stands from their middle. */
    static double centred(int index, int count) {
        return index - (count - 1) / 2.0;
    }

    /** Adds corners to a link, given as x and y in turn. */
    static void bend(Link link, double... corners) {
        for (int i = 0; i < corners.length; i += 2) {
            link.getBendpoints().add(point(corners[i], corners[i + 1]));
        }
    }

    /** Where a pinned port lies down the page. */
    static double y(Port port) {
        return port.getNode().getBounds().getY() + port.getOffset().getY();
    }

    /** Rounded up to the editor's grid. */
    static double onGrid(double distance) {
        return Math.ceil(distance / 8) * 8;
    }

    static Point point(double x, double y) {
        Point point = XpnetFactory.eINSTANCE.createPoint();
        point.setX(x);
        point.setY(y);
        return point;
    }
}
