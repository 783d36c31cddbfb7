package org.crosspoint.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Unit;
import org.crosspoint.model.value.Numbers;

/** Figures as people read them. */
public final class FigureText {
    private static final MathContext HALF_WIDTH_DIGITS = new MathContext(2);

    private FigureText() {}

    /** Four significant digits, or the empty string if there is no such figure. */
    public static String value(Figures figures, Metric metric) {
        OptionalDouble value = figures.get(metric);
        return value.isPresent() ? Numbers.brief(value.getAsDouble()) : "";
    }

    /** The 95% half-width, such as {@code ±0.012}, or the empty string if the figure was not simulated. */
    public static String halfWidth(Figures figures, Metric metric) {
        Double halfWidth = figures.confidence().get(metric);
        return halfWidth == null
                ? ""
                : "±"
                        + Numbers.brief(BigDecimal.valueOf(halfWidth)
                                .round(HALF_WIDTH_DIGITS)
                                .doubleValue());
    }

    /** The value, and its half-width if it has one. */
    public static String withHalfWidth(Figures figures, Metric metric) {
        return (value(figures, metric) + " " + halfWidth(figures, metric)).strip();
    }

    /** The unit to print after a value. Shares and plain numbers have none. */
    public static String unit(Metric metric) {
        return metric.unit() == Unit.SHARE ? "" : metric.unit().symbol();
    }
}
