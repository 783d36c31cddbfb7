package org.crosspoint.model.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Units;

/** A number with a unit, such as {@code 20ns}. It converts in decimal, so that 20ns at 1GHz is exactly 20 cycles. */
public record Amount(BigDecimal number, Measure measure) {
    /** An e that a digit follows is an exponent, and no unit starts with one. */
    private static final Pattern FORM = Pattern.compile(
            "\\h*+([+-]?+(?>\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,4})?+)\\h*+([\\p{L}/][\\p{L}/\\h]*+)");

    private static final List<String> MULTIPLES = List.of("", "k", "M", "G", "T");

    /** Whether it is a number with letters after it, be they a known unit or not. */
    public static boolean hasUnit(String text) {
        return FORM.matcher(text).matches();
    }

    /** The amount, if the text is a number with a known unit. */
    public static Optional<Amount> find(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Measure.of(parts.group(2)).map(measure -> new Amount(new BigDecimal(parts.group(1)), measure))
                : Optional.empty();
    }

    /**
     * Reads a value of something that is counted in {@code plain}, which is also the unit of a bare number.
     *
     * @param subject what the value is for, such as {@code accessLatency}
     * @throws InputException if the unit is unknown or measures something else
     */
    public static Amount parse(String text, Measure plain, String subject) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            if (text.strip().matches("[+-]?\\d+,\\d+\\h*[\\p{L}/]+")) {
                throw new InputException("'" + text + "' is not a number; write it with a decimal point");
            }
            return new Amount(BigDecimal.valueOf(Numbers.parse(text)), plain);
        }
        Dimension wanted = plain.dimension();
        String takes = subject + " takes " + wanted.phrase() + ", such as " + wanted.examples();
        Amount amount = find(text)
                .orElseThrow(() -> new InputException("'" + parts.group(2).strip() + "' is not a known unit; " + takes
                        + (wanted.involvesData() ? " (B is a byte and b a bit)" : "")));
        if (amount.measure.dimension() != wanted) {
            throw new InputException(
                    "'" + text.strip() + "' is " + amount.measure.dimension().phrase() + ", but " + takes);
        }
        return amount;
    }

    /** The words of a line, with each unit that a space has parted from its {@code name=NUMBER} joined to it again. */
    public static List<String> rejoin(List<String> words) {
        var joined = new ArrayList<String>();
        for (String word : words) {
            int last = joined.size() - 1;
            if (last >= 0 && Measure.of(word).isPresent() && joined.get(last).matches("(?s).*=.*\\d")) {
                joined.set(last, joined.get(last) + word);
            } else {
                joined.add(word);
            }
        }
        return joined;
    }

    /** Hertz or bytes a second under the prefix that suits them, such as {@code 1.2GHz}, with no digit lost. */
    public static Amount prefixed(double value, Measure plain) {
        BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
        int power = Math.max(0, Math.min(MULTIPLES.size() - 1, (number.precision() - number.scale() - 1) / 3));
        return new Amount(
                number.movePointLeft(3 * power),
                Measure.of(MULTIPLES.get(power) + plain.symbol()).orElseThrow());
    }

    /**
     * Its number in another unit of the same dimension.
     *
     * @throws InputException if that takes a clock or width that is not there
     */
    public BigDecimal in(Measure other, Units units) {
        int clocks = measure.seconds() - other.seconds();
        int widths = other.bits() - measure.bits();
        require(units, clocks != 0, widths != 0);
        BigDecimal clock = BigDecimal.valueOf(units.clock().orElse(1));
        BigDecimal width = BigDecimal.valueOf(units.width().orElse(1));
        return number.multiply(measure.factor())
                .multiply(clock.pow(Math.max(0, clocks)))
                .multiply(width.pow(Math.max(0, widths)))
                .divide(
                        other.factor()
                                .multiply(clock.pow(Math.max(0, -clocks)))
                                .multiply(width.pow(Math.max(0, -widths))),
                        MathContext.DECIMAL128);
    }

    /** @throws InputException unless the network has what gives this unit a meaning in cycles and flits */
    public void requireMeaningIn(Units units) {
        require(units, measure.dimension().involvesTime(), measure.dimension().involvesData());
    }

    private void require(Units units, boolean clock, boolean width) {
        boolean noClock = clock && !(units.clock().orElse(0) > 0);
        boolean noWidth = width && units.width().orElse(0) <= 0;
        if (noClock || noWidth) {
            String lacking = noClock && noWidth ? "clock and width" : noClock ? "clock" : "width";
            String example = (noClock ? " clock=1GHz" : "") + (noWidth ? " width=128" : "");
            throw new InputException(this + " needs the network's " + lacking + ", and it has "
                    + (noClock && noWidth ? "neither; set them" : "none; set one") + ", as in" + example);
        }
    }

    /** As it is typed, with no space, such as {@code 12.8GB/s}. */
    @Override
    public String toString() {
        return Numbers.exact(number.doubleValue()) + measure.symbol();
    }
}
