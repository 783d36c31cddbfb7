package org.crosspoint.study.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.plan.Axis;
import org.crosspoint.study.plan.Plan;

/** The values that a search may try. Each has a place on a line: itself, or its index in a list. */
final class SearchRange {
    /** A fraction is found to this many significant digits. */
    static final int DIGITS = 5;

    private static final MathContext ROUNDING = new MathContext(DIGITS);
    /** Near 0 there is no last significant digit, so halving stops at this share of the range. */
    private static final double FINEST = 1e-12;

    private final Axis axis;
    private final boolean listed;
    private final boolean whole;
    private final double low;
    private final double high;

    SearchRange(Plan plan) {
        axis = plan.axes().get(plan.axes().size() - 1);
        listed = !plan.searchesBetweenEnds();
        whole = listed || axis.whole();
        low = listed ? 0 : axis.number(axis.values().get(0)).orElseThrow();
        high = listed
                ? axis.values().size() - 1
                : axis.number(axis.values().get(1)).orElseThrow();
        requireAscending();
    }

    Axis axis() {
        return axis;
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    /** Whether its values can be counted. */
    boolean isWhole() {
        return whole;
    }

    /** Whether it has no more values than this. */
    boolean hasAtMost(int count) {
        return high == low || whole && high - low < count;
    }

    String value(double place) {
        return listed ? axis.values().get((int) place) : axis.value(place);
    }

    /** The ends of so many equal steps, from low to high. A short range of whole numbers gives each once. */
    List<Double> grid(int steps) {
        DoubleStream inner = IntStream.range(1, steps)
                .mapToDouble(step -> rounded(low + (high - low) * step / steps))
                .filter(place -> place > low && place < high);
        return DoubleStream.concat(inner, DoubleStream.of(low, high))
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }

    /** The place half way between two, unless they are neighbours. */
    OptionalDouble between(double one, double other) {
        double middle = rounded((one + other) / 2);
        boolean inside = middle > Math.min(one, other) && middle < Math.max(one, other);
        return inside && (whole || Math.abs(one - other) > FINEST * (high - low))
                ? OptionalDouble.of(middle)
                : OptionalDouble.empty();
    }

    private double rounded(double place) {
        return whole
                ? Math.rint(place)
                : BigDecimal.valueOf(place).round(ROUNDING).doubleValue();
    }

    /** Words, such as {@code unlimited}, count as greater than any number and keep their order. */
    private void requireAscending() {
        double previous = Double.NEGATIVE_INFINITY;
        for (String value : axis.values()) {
            double number = axis.number(value).orElse(Double.POSITIVE_INFINITY);
            if (number < previous) {
                throw new InputException("List the values of " + axis.name() + " from the least to the greatest.");
            }
            previous = number;
        }
    }
}
