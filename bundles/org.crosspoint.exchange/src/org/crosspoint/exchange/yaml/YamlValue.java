package org.crosspoint.exchange.yaml;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;

/** A scalar, list or mapping, with its line. Asking it for what it is not is an error that names the place. */
public final class YamlValue {
    private static final Pattern INTEGER = Pattern.compile(
            "([+-]?)(?:0[xX]([\\p{XDigit}_]{1,80})|0[oO]([0-7_]{1,80})|0[bB]([01_]{1,200})|(\\d[\\d_]{0,80}))");
    private static final List<Integer> BASES = List.of(16, 8, 2, 10);

    private final InputText input;
    private final String name;
    private final int line;
    private final Optional<String> scalar;
    private final List<YamlValue> items;
    private final Map<String, YamlValue> entries;

    YamlValue(
            InputText input,
            String name,
            int line,
            Optional<String> scalar,
            List<YamlValue> items,
            Map<String, YamlValue> entries) {
        this.input = input;
        this.name = name;
        this.line = line;
        this.scalar = scalar;
        this.items = items;
        this.entries = entries;
    }

    /** A whole number in any of YAML's bases, with or without underscores. */
    public static Optional<BigInteger> integer(String text) {
        Matcher parts = INTEGER.matcher(text);
        return parts.matches()
                ? IntStream.range(0, BASES.size())
                        .filter(i -> parts.group(i + 2) != null)
                        .mapToObj(i -> new BigInteger(
                                parts.group(1) + "0" + parts.group(i + 2).replace("_", ""), BASES.get(i)))
                        .findFirst()
                : Optional.empty();
    }

    /** A copy with another text for each scalar. */
    public YamlValue withScalars(Function<YamlValue, String> change) {
        var changed = new LinkedHashMap<String, YamlValue>();
        entries.forEach((key, value) -> changed.put(key, value.withScalars(change)));
        return new YamlValue(
                input,
                name,
                line,
                scalar.map(text -> change.apply(this)),
                items.stream().map(item -> item.withScalars(change)).toList(),
                changed);
    }

    public Map<String, YamlValue> entries() {
        if (!items.isEmpty() || scalar.filter(text -> !text.isEmpty()).isPresent()) {
            throw error(name + " must hold lines of 'key: value'.");
        }
        return entries;
    }

    /** Refuses other keys than these, which spaces divide, since a misspelt one would be lost. */
    public YamlValue allowing(String keys) {
        List<String> known = List.of(keys.split(" "));
        entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                throw value.error(InputText.quote(key) + " is not a key of " + name + "." + Hints.suggest(key, known));
            }
        });
        return this;
    }

    /** Empty if the key is missing or has no value. */
    public Optional<YamlValue> find(String key) {
        return Optional.ofNullable(entries().get(key)).filter(value -> !value.scalar.equals(Optional.of("")));
    }

    public YamlValue get(String key) {
        return find(key).orElseThrow(() -> error(name + " needs a value for " + key + "."));
    }

    /** The items of a list; anything else is a list of one. */
    public List<YamlValue> items() {
        return scalar.isPresent() || !entries.isEmpty() ? List.of(this) : items;
    }

    /** The items under a key, which may be missing. */
    public List<YamlValue> items(String key) {
        return find(key).map(YamlValue::items).orElse(List.of());
    }

    public String text() {
        return scalar.orElseThrow(() -> error(name + " must be a single value."));
    }

    public double number(double least, double most) {
        String text = text();
        double value = integer(text).map(BigInteger::doubleValue).orElseGet(() -> at(() -> Numbers.parse(text)));
        if (value < least || value > most) {
            throw error(name + " must be from " + Numbers.exact(least) + " to " + Numbers.exact(most) + ", not "
                    + InputText.quote(text) + ".");
        }
        return value;
    }

    public int whole(int least, int most) {
        double value = number(least, most);
        if (value != Math.rint(value)) {
            throw error(name + " must be a whole number, not " + InputText.quote(text()) + ".");
        }
        return (int) value;
    }

    public boolean flag() {
        if (!text().matches("(?i)true|yes|on|1|false|no|off|0")) {
            throw error(name + " must be true or false, not " + InputText.quote(text()) + ".");
        }
        return text().matches("(?i)true|yes|on|1");
    }

    /** The one of these words, which spaces divide, that it is in any letter case. */
    public String oneOf(String words) {
        return Stream.of(words.split(" "))
                .filter(text()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> error(name + " must be one of " + words.replace(" ", ", ") + "; not "
                        + InputText.quote(text()) + "."));
    }

    /** Does a step whose errors do not know their place, and gives them this one. */
    public <T> T at(Supplier<T> step) {
        return input.at(line, step);
    }

    public void doAt(Runnable step) {
        input.doAt(line, step);
    }

    public InputException error(String message) {
        return input.error(line, message);
    }
}
