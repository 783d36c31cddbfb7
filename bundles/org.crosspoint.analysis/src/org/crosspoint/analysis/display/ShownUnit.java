package org.crosspoint.analysis.display;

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

    /** Four significant digits and the symbol, such as {@code 312.4 ns}. */
    public String text(double value) {
        return (Numbers.brief(of(value)) + " " + symbol).strip();
    }
}
