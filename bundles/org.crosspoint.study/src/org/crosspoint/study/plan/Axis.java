package org.crosspoint.study.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crosspoint.model.Network;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.units.Measure;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Units;

/**
 * One thing that changes from point to point.
 *
 * @param name its column in results: {@code workload}, {@code case}, {@code failed} or the name of a parameter
 * @param unit that of a bare number
 * @param whole whether the parameter takes only whole numbers
 * @param hasUnits whether some values are written with a unit, such as {@code 2GHz}
 */
public record Axis(Role role, String name, String unit, boolean whole, List<String> values, boolean hasUnits) {
    /** One whose values have no units. */
    public Axis(Role role, String name, String unit, boolean whole, List<String> values) {
        this(role, name, unit, whole, values, false);
    }

    /**
     * Reads a parameter and its values, such as {@code width=32,64} or {@code bufferDepth=2..16}.
     *
     * @throws InputException if the values are no list or range that suits the parameter
     */
    public static Axis parse(Network network, String text) {
        return Axes.parameter(network, text, false);
    }

    /** What the values are. */
    public enum Role {
        WORKLOAD,
        CASE,
        PARAMETER,
        FAILURE
    }

    /** One value as a legend or message names it. */
    public String describe(String value) {
        return switch (role) {
            case PARAMETER -> name + "=" + value;
            case FAILURE -> value.equals(FailureList.NONE) ? "no failure" : "the failure of " + value;
            case WORKLOAD, CASE -> value;
        };
    }

    /** The unit of {@link #number}: that of the first or else the last value, if it has one. */
    public String shownUnit() {
        return firstUnit().map(Measure::symbol).orElse(unit);
    }

    /** The number that a value stands for; empty for a label, a word such as {@code unlimited}, or cycles among ns. */
    public OptionalDouble number(String value) {
        Optional<Measure> shown = firstUnit();
        if (shown.isPresent()) {
            return Amount.find(value)
                    .or(() -> ValueList.isNumber(value)
                            ? Measure.ofParameter(unit).map(plain -> new Amount(new BigDecimal(value), plain))
                            : Optional.empty())
                    .map(amount -> amount.number().signum() == 0 ? new Amount(BigDecimal.ZERO, shown.get()) : amount)
                    .filter(amount -> amount.measure().isMultipleOf(shown.get()))
                    .stream()
                    .mapToDouble(amount -> amount.in(shown.get(), Units.NONE).doubleValue())
                    .findFirst();
        }
        return role == Role.PARAMETER && ValueList.isNumber(value)
                ? OptionalDouble.of(Numbers.parse(value))
                : OptionalDouble.empty();
    }

    /** The value that stands for a number of {@link #shownUnit}. */
    public String value(double number) {
        return Numbers.exact(number) + firstUnit().map(Measure::symbol).orElse("");
    }

    public boolean isNumeric() {
        return values.stream().allMatch(value -> number(value).isPresent());
    }

    private Optional<Measure> firstUnit() {
        return hasUnits
                ? Amount.find(values.get(0))
                        .or(() -> Amount.find(values.get(values.size() - 1)))
                        .map(Amount::measure)
                : Optional.empty();
    }
}
