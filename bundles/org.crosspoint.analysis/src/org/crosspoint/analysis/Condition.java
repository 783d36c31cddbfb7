package org.crosspoint.analysis;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;

/** A requirement on a result, such as {@code efficiency>=0.8} or {@code M3.utilization<0.9}. */
public record Condition(Quantity quantity, String operator, double bound) {
    private static final Pattern FORM = Pattern.compile("(.*[^<>=!])(<=|>=|<|>)([^<>=]+)", Pattern.DOTALL);

    /** For shells that take {@code <} and {@code >} for themselves even in quotes, as those of Windows can. */
    private static final Pattern SPELLED = Pattern.compile("(.+)\\.(lt|le|gt|ge)\\.([^<>=]+)", Pattern.DOTALL);

    private static final Map<String, String> OPERATORS = Map.of("lt", "<", "le", "<=", "gt", ">", "ge", ">=");

    /** @throws InputException if it is not a condition on a known metric */
    public static Condition parse(String text, Solvers solvers) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() && !parts.usePattern(SPELLED).matches()) {
            throw new InputException(
                    "'" + text + "' is not a condition. Write a metric, one of < <= > >=, and a number,"
                            + " in quotes for the shell: 'efficiency>=0.8'. In any shell, .lt. .le. .gt. and .ge. need no"
                            + " quotes: efficiency.ge.0.8");
        }
        Quantity quantity = Quantity.parse(parts.group(1), solvers);
        try {
            String operator = parts.group(2);
            return new Condition(quantity, OPERATORS.getOrDefault(operator, operator), Numbers.parse(parts.group(3)));
        } catch (InputException e) {
            throw new InputException(text + ": " + e.getMessage() + ".", e);
        }
    }

    /**
     * Whether it holds. It does not if the result lacks the figure because it is saturated or failed.
     *
     * @throws InputException if a solved result lacks the figure
     */
    public boolean holds(Result result) {
        OptionalDouble found =
                quantity.isUnlimitedIn(result) ? OptionalDouble.of(Double.POSITIVE_INFINITY) : quantity.in(result);
        if (found.isEmpty()) {
            if (result.status() == Status.SOLVED) {
                throw quantity.missingFrom(result);
            }
            return false;
        }
        double value = found.getAsDouble();
        return switch (operator) {
            case "<" -> value < bound;
            case "<=" -> value <= bound;
            case ">" -> value > bound;
            default -> value >= bound;
        };
    }

    /** Such as {@code efficiency>=0.8 does not hold: efficiency is 0.61}. */
    public String verdict(Result result) {
        OptionalDouble found = quantity.in(result);
        String absence = quantity.isUnlimitedIn(result)
                ? quantity + " is unlimited"
                : "the result is " + result.status().word();
        return this
                + (holds(result) ? " holds: " : " does not hold: ")
                + (found.isPresent() ? quantity + " is " + Numbers.brief(found.getAsDouble()) : absence);
    }

    @Override
    public String toString() {
        return quantity + operator + Numbers.exact(bound);
    }
}
