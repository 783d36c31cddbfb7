package org.crosspoint.study.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.units.Measure;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Units;

/**
 * {@code FROM..TO}, with a step or a factor if one is given, such as {@code 500MHz..2GHz:250MHz}.
 *
 * @param unit the smaller of the ends' units, in which all three numbers are; empty if they have none
 */
record Range(BigDecimal from, BigDecimal to, Optional<BigDecimal> step, boolean byFactors, String unit) {
    static final String NUMBER = "[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][+-]?\\d{1,2})?";

    private static final Pattern FORM =
            Pattern.compile("(%1$s%2$s)\\s*\\.\\.\\s*(%1$s%2$s)(?:\\s*:\\s*(?:x(%1$s)|(%1$s%2$s)))?"
                    .formatted(NUMBER, "(?:\\h*[\\p{L}/]+)?"));

    /** @throws InputException if it is a range, but runs backwards or has units that do not go together */
    static Optional<Range> find(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        var texts = new ArrayList<>(List.of(parts.group(1), parts.group(2)));
        Optional.ofNullable(parts.group(4)).ifPresent(texts::add);
        Optional<Measure> unit = texts.stream()
                .limit(2)
                .filter(Amount::hasUnit)
                .map(end -> amount(end).measure())
                .min(Comparator.comparing(Measure::factor));
        List<BigDecimal> numbers = texts.stream().map(one -> number(one, unit)).toList();
        if (numbers.get(0).compareTo(numbers.get(1)) > 0) {
            throw new InputException(
                    "the range runs backwards. Write it as " + parts.group(2) + ".." + parts.group(1) + ".");
        }
        Optional<BigDecimal> factor = Optional.ofNullable(parts.group(3)).map(BigDecimal::new);
        return Optional.of(new Range(
                numbers.get(0),
                numbers.get(1),
                factor.or(() -> numbers.stream().skip(2).findFirst()),
                factor.isPresent(),
                unit.map(Measure::symbol).orElse("")));
    }

    /** A value of the range as it would be typed. */
    String text(BigDecimal value) {
        return Numbers.exact(value.doubleValue()) + unit;
    }

    private static BigDecimal number(String text, Optional<Measure> unit) {
        if (!Amount.hasUnit(text) && (unit.isEmpty() || new BigDecimal(text).signum() == 0)) {
            return new BigDecimal(text);
        }
        if (!Amount.hasUnit(text) || unit.isEmpty()) {
            throw new InputException("give every part of the range its unit, as in 500MHz..2GHz:250MHz.");
        }
        Amount amount = amount(text);
        if (!amount.measure().isMultipleOf(unit.get())) {
            throw new InputException("a range cannot mix " + amount.measure().symbol() + " and "
                    + unit.get().symbol() + ".");
        }
        return amount.in(unit.get(), Units.NONE);
    }

    private static Amount amount(String text) {
        return Amount.find(text).orElseThrow(() -> new InputException("'" + text + "' has no known unit."));
    }
}
