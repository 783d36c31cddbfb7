package org.crosspoint.chart;

/**
 * How a curve is drawn. The numbers choose from the available colours, dashes and markers, and wrap round.
 *
 * @param color {@link #NEUTRAL} for the colour of text
 */
public record Look(Trace trace, int color, int dash, int marker) {
    public static final int NEUTRAL = -1;

    /** The kind of curve. */
    public enum Trace {
        LINE,
        MARKED_LINE,
        MARKERS,
        /** Hollow markers with error bars. */
        MEASURED,
        /** As {@link #MEASURED}, joined by a line because no model's curve runs through them. */
        MEASURED_LINE,
        BARS,
        STEPS;

        boolean hasLine() {
            return this == LINE || this == MARKED_LINE || this == MEASURED_LINE || this == STEPS;
        }

        boolean hasMarkers() {
            return this != LINE && this != STEPS;
        }

        boolean isMeasured() {
            return this == MEASURED || this == MEASURED_LINE;
        }
    }
}
