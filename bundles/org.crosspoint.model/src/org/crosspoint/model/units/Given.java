package org.crosspoint.model.units;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.value.Capacity;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Units;

/**
 * The value of a parameter as it was given with a unit. Where the parameter is whole, a time or message takes the next
 * whole cycle or flit and a buffer holds the flits that fit, as in hardware.
 */
public record Given(Parameter parameter, Amount amount) {
    /** @throws InputException if the unit is unknown or does not suit the parameter */
    public static Given parse(Parameter parameter, String text) {
        Measure plain = Measure.ofParameter(parameter.unit())
                .orElseThrow(() -> new InputException(
                        parameter.name() + " takes a number with no unit, not '" + text.strip() + "'"));
        return new Given(parameter, Amount.parse(text, plain, parameter.name()));
    }

    /** The unit of the attribute. */
    public Measure plain() {
        return Measure.ofParameter(parameter.unit()).orElseThrow();
    }

    /** Whether the attribute's value depends on a clock or width. */
    public boolean isRelative() {
        return !amount.measure().isMultipleOf(plain());
    }

    /**
     * What the attribute holds under this clock and width.
     *
     * @throws InputException if one of them is lacking, or the value is out of range
     */
    public Object value(Units units) {
        BigDecimal exact = amount.in(plain(), units);
        double number = taken(exact).doubleValue();
        parameter.complaint(exact.signum() < 0 ? exact.doubleValue() : number).ifPresent(complaint -> {
            throw new InputException(amount + " is " + inPlainUnit(exact) + ", but " + complaint);
        });
        if (isCapacity()) {
            return new Capacity((int) number);
        }
        if (parameter.isWhole()) {
            return (int) number;
        }
        return number;
    }

    /** What was done to make the value whole, if anything. */
    public Optional<String> rounding(Units units) {
        BigDecimal exact = amount.in(plain(), units);
        BigDecimal taken = taken(exact);
        return taken.compareTo(exact) == 0
                ? Optional.empty()
                : Optional.of(this + " is " + inPlainUnit(exact) + ", which is rounded "
                        + (isCapacity() ? "down" : "up") + " to " + Numbers.exact(taken.doubleValue()));
    }

    private BigDecimal taken(BigDecimal exact) {
        if (!parameter.isWhole() || exact.stripTrailingZeros().scale() <= 0) {
            return exact;
        }
        if (!isRelative()) {
            throw new InputException("'" + amount + "' is not a whole number of " + parameter.unit());
        }
        return exact.setScale(0, isCapacity() ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }

    private boolean isCapacity() {
        return parameter.attribute().getEType().getInstanceClass() == Capacity.class;
    }

    private String inPlainUnit(BigDecimal exact) {
        return Numbers.brief(exact.doubleValue()) + " " + parameter.unit();
    }

    /** As {@code inUnits} holds it: {@code accessLatency=50ns}. */
    @Override
    public String toString() {
        return parameter.name() + "=" + amount;
    }
}
