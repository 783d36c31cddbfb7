package org.crosspoint.chart;

/**
 * The size and theme of one chart.
 *
 * @param width in points, like the height
 * @param scale the pixels of a PNG for each point
 */
public record ChartStyle(int width, int height, double scale, boolean dark) {
    public static final ChartStyle LIGHT = new ChartStyle(640, 440, 2, false);
    public static final ChartStyle DARK = new ChartStyle(640, 440, 2, true);

    public ChartStyle withSize(int newWidth, int newHeight) {
        return new ChartStyle(Math.max(1, newWidth), Math.max(1, newHeight), scale, dark);
    }

    public ChartStyle withScale(double newScale) {
        return new ChartStyle(width, height, newScale, dark);
    }
}
