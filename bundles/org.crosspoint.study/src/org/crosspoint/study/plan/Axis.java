package org.crosspoint.study.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.crosspoint.model.value.Numbers;

/**
 * One thing that changes from point to point.
 *
 * @param name its column in results: {@code workload}, {@code case}, {@code failed} or the name of a parameter
 * @param whole whether the parameter takes only whole numbers
 */
public record Axis(Role role, String name, String unit, boolean whole, List<String> values) {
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

    /** The number that a value stands for; empty for a word such as {@code unlimited}, or a label. */
    public OptionalDouble number(String value) {
        return role == Role.PARAMETER && ValueList.isNumber(value)
                ? OptionalDouble.of(Numbers.parse(value))
                : OptionalDouble.empty();
    }

    public boolean isNumeric() {
        return values.stream().allMatch(value -> number(value).isPresent());
    }
}
