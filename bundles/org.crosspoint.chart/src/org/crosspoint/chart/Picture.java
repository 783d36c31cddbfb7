package org.crosspoint.chart;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** Charts as a PNG image, with the places of their points. */
public record Picture(byte[] png, List<Spot> spots) {
    private static final double REACH = 14;

    /** The place of a {@link Datum} with an id, in points from the top left corner. */
    public record Spot(int id, double x, double y) {
        double distance(double fromX, double fromY) {
            return Math.hypot(x - fromX, y - fromY);
        }
    }

    /** The id of the nearest datum, if one is near enough to have been meant. */
    public OptionalInt idAt(double x, double y) {
        return spots.stream()
                .filter(spot -> spot.distance(x, y) <= REACH)
                .sorted(Comparator.comparingDouble(spot -> spot.distance(x, y)))
                .mapToInt(Spot::id)
                .findFirst();
    }
}
