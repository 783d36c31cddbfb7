package org.crosspoint.simulation.statistics;

import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Unit;

/**
 * A measured value.
 *
 * @param value not a number if nothing was observed
 * @param halfWidth of its 95% interval; not a number if too little was observed
 */
public record Estimate(double value, double halfWidth) {
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

    public boolean exists() {
        return Double.isFinite(value);
    }

    /** The half-width as a share of the value; infinite if either is unknown. */
    public double precision() {
        double relative = halfWidth == 0 ? 0 : halfWidth / Math.abs(value);
        return Double.isNaN(relative) ? Double.POSITIVE_INFINITY : relative;
    }

    /** Gives the figure, if there is one. Service is counted when it ends, which can take a share just past 1. */
    public void into(Figures.Builder figures, Metric metric) {
        double shown = metric.unit() == Unit.SHARE ? Math.min(1, value) : value;
        if (exists() && Double.isFinite(halfWidth)) {
            figures.put(metric, shown, halfWidth);
        } else if (exists()) {
            figures.put(metric, shown);
        }
    }
}
