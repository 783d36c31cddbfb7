package org.crosspoint.diagram.style;

import java.util.DoubleSummaryStatistics;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Unit;

/** Maps the values of one metric to colours. */
public record Scale(String title, Metric metric, double low, double high, Ramp ramp) {
    /** A range is at least this share of its top, so that differences too small to matter get no colours. */
    private static final double LEAST_SPAN = 0.1;

    /** A scale with round ends that spreads the values over the ramp. Load is always measured from zero. */
    static Scale fitting(String title, Metric metric, DoubleSummaryStatistics values, Ramp ramp) {
        double max = values.getMax();
        double min = values.getMin();
        if (min < 0) {
            double reach = roundUp(Math.max(-min, max));
            return new Scale(title, metric, -reach, max > 0 ? reach : 0, ramp);
        }
        if (metric.equals(Metrics.UTILIZATION) || min <= max / 3) {
            boolean full = max == 0 || metric.unit() == Unit.SHARE && Math.abs(max - 1) < 1e-3;
            return new Scale(title, metric, 0, full ? 1 : roundUp(max), ramp);
        }
        double padding = Math.max(0, LEAST_SPAN * max - (max - min)) / 2;
        double step = Math.pow(10, Math.floor(Math.log10((max - min + 2 * padding) / 5)));
        double high = Math.ceil((max + padding) / step - 1e-9) * step;
        return new Scale(
                title,
                metric,
                Math.floor((min - padding) / step + 1e-9) * step,
                metric.unit() == Unit.SHARE && max <= 1 ? Math.min(1, high) : high,
                ramp);
    }

    /** How far up the scale a value lies, from 0 to 1. */
    public double share(double value) {
        return Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    public Rgb color(double value) {
        return ramp.at(share(value));
    }

    private static double roundUp(double value) {
        double step = Math.pow(10, Math.floor(Math.log10(value)));
        return Math.ceil(value / step - 1e-9) * step;
    }
}
