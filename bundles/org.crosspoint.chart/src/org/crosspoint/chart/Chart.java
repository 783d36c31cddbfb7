package org.crosspoint.chart;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a chart shows, apart from its size and colours.
 *
 * @param bounds values of y that requirements name, drawn as lines across the chart
 */
public record Chart(String title, Scale x, Scale y, List<Series> series, List<Key> legend, List<Bound> bounds) {
    /** An entry of the legend. Entries for saturated and failed points are added when the chart has any. */
    public record Key(String label, Look look) {
        /** Whether it explains a dash or a marker, rather than a colour. */
        boolean isNeutral() {
            return look.color() == Look.NEUTRAL;
        }
    }

    /** A labelled value of y. */
    public record Bound(String label, double value) {}

    /** One curve, in the order of x. */
    public record Series(Look look, List<Datum> data) {}

    public Chart withTitle(String text) {
        return new Chart(text, x, y, series, legend, bounds);
    }

    /** The same with every height and bound multiplied, to suit the unit of its scale. */
    Chart withHeightsTimes(double factor) {
        return new Chart(
                title,
                x,
                y,
                series.stream()
                        .map(curve -> new Series(
                                curve.look(),
                                curve.data().stream()
                                        .map(datum -> datum.times(factor))
                                        .toList()))
                        .toList(),
                legend,
                bounds.stream()
                        .map(bound -> new Bound(bound.label(), factor * bound.value()))
                        .toList());
    }

    Stream<Datum> data() {
        return series.stream().flatMap(curve -> curve.data().stream());
    }
}
