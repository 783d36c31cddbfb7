package org.crosspoint.analysis.display;

import java.util.Map;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Unit;
import org.crosspoint.model.value.Numbers;

/**
 * The unit in which some figures are shown.
 *
 * @param symbol such as {@code ns}, {@code GB/s} or {@code cycles}; empty for a pure number
 * @param factor how many of it make one of the metric's own unit
 */
public record ShownUnit(String symbol, double factor) {
    /** A value or half-width of a result, in this unit. */
    public double of(double value) {
        return value * factor;
    }

    /** The figure of one metric, with its half-width, in this unit; none if it is not among these. */
    public Figures of(Figures figures, Metric metric) {
        Double value = figures.values().get(metric);
        Double halfWidth = figures.confidence().get(metric);
        return value == null
                ? Figures.NONE
                : new Figures(Map.of(metric, of(value)), halfWidth == null ? Map.of() : Map.of(metric, of(halfWidth)));
    }

    /** The symbol to print beside a value, which a share does without. */
    public String label() {
        return symbol.equals(Unit.SHARE.symbol()) ? "" : symbol;
    }

    /** Four significant digits and the symbol, such as {@code 312.4 ns}. */
    public String text(double value) {
        return (Numbers.brief(of(value)) + " " + label()).strip();
    }
}
