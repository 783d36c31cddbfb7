package org.crosspoint.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.crosspoint.topology.graph.ElementRef;

/**
 * The distribution of a metric at one element, or over the whole network if there is no element. Its points are
 * computed each time they are asked for, since most are never looked at.
 */
public record Distribution(Optional<ElementRef> element, Metric metric, Form form, Supplier<List<Point>> points) {
    /** What the heights are. */
    public enum Form {
        /** The probability of each whole value. */
        MASS,
        /** A probability density. */
        DENSITY
    }

    /** A value, its probability or density, and the probability of that value or less. */
    public record Point(double value, double height, double cumulative) {}

    /** The distribution of a count, from the probabilities of 0, 1, 2 and so on. */
    public static Distribution ofCounts(ElementRef element, Metric metric, Supplier<double[]> probabilities) {
        return new Distribution(Optional.of(element), metric, Form.MASS, () -> pointsOf(probabilities.get()));
    }

    /** The points of the probabilities of 0, 1, 2 and so on. */
    public static List<Point> pointsOf(double[] probabilities) {
        var points = new ArrayList<Point>();
        double cumulative = 0;
        for (double probability : probabilities) {
            cumulative += probability;
            points.add(new Point(points.size(), probability, Math.min(1, cumulative)));
        }
        return points;
    }
}
