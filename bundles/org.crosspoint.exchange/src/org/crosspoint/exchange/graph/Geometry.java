package org.crosspoint.exchange.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.Bounds;
import org.crosspoint.model.Point;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;

/** Positions as attributes: lists of numbers, in the pixels of the diagram. */
final class Geometry {
    private Geometry() {}

    static String text(List<? extends Point> points) {
        return points.stream()
                .flatMap(point -> point instanceof Bounds box
                        ? Stream.of(box.getX(), box.getY(), box.getWidth(), box.getHeight())
                        : Stream.of(point.getX(), point.getY()))
                .map(Numbers::exact)
                .collect(Collectors.joining(" "));
    }

    static Bounds bounds(String text) {
        List<Point> pair = points(text);
        if (pair.size() != 2) {
            throw new InputException("bounds are four numbers: x, y, width and height");
        }
        Bounds bounds = XpnetFactory.eINSTANCE.createBounds();
        bounds.setX(pair.get(0).getX());
        bounds.setY(pair.get(0).getY());
        bounds.setWidth(pair.get(1).getX());
        bounds.setHeight(pair.get(1).getY());
        return bounds;
    }

    static List<Point> points(String text) {
        double[] numbers = Stream.of(text.strip().split("\\s+"))
                .mapToDouble(Numbers::parse)
                .toArray();
        if (numbers.length % 2 != 0) {
            throw new InputException(InputText.quote(text) + " is not a list of x and y");
        }
        var points = new ArrayList<Point>();
        for (int i = 0; i < numbers.length; i += 2) {
            Point point = XpnetFactory.eINSTANCE.createPoint();
            point.setX(numbers[i]);
            point.setY(numbers[i + 1]);
            points.add(point);
        }
        return points;
    }
}
