package org.crosspoint.chart;

/**
 * One point of a curve.
 *
 * @param y NaN if there is no figure, which breaks the line
 * @param halfWidth of its error bar, or 0
 * @param id what {@link Picture#idAt} gives for it
 */
public record Datum(double x, double y, double halfWidth, State state, int id) {
    /** Whether the point gets a mark of its own. */
    public enum State {
        PLAIN,
        /** A triangle, at the top edge if there is no figure. */
        SATURATED,
        /** A cross at the bottom edge. */
        FAILED
    }

    public static Datum of(double x, double y) {
        return new Datum(x, y, 0, State.PLAIN, -1);
    }

    Datum times(double factor) {
        return new Datum(x, factor * y, factor * halfWidth, state, id);
    }

    boolean hasValue() {
        return !Double.isNaN(y);
    }
}
