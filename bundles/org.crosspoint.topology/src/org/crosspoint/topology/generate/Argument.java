package org.crosspoint.topology.generate;

import java.util.List;
import java.util.Locale;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;

/**
 * An argument of a generator: a whole number from {@code least}, or one of {@code choices} if there are any. The one
 * exception is {@code size}, which holds the sides of a grid, such as {@code 4x8}, and is empty unless it is given.
 */
public record Argument(String name, String help, String defaultValue, int least, List<String> choices) {
    static Argument whole(String name, int defaultValue, int least, String help) {
        return new Argument(name, help, Integer.toString(defaultValue), least, List.of());
    }

    /** The first choice is the default. */
    static Argument choice(String name, List<String> choices, String help) {
        return new Argument(name, help, choices.get(0), 0, choices);
    }

    /** Whether it takes a whole number. */
    public boolean isWhole() {
        return choices.isEmpty() && !name.equals(Arguments.SIZE);
    }

    /** What it takes, in words. */
    public String values() {
        if (isWhole()) {
            return least + " or more";
        }
        return choices.isEmpty() ? "sides, such as 4x8 or 4x4x2" : String.join(", ", choices);
    }

    /** The value in its standard spelling. */
    public String check(String text) {
        if (!choices.isEmpty()) {
            String word = text.strip().toLowerCase(Locale.ROOT);
            if (!choices.contains(word)) {
                throw new InputException(name + " cannot be '" + text + "'." + Hints.suggest(text, choices));
            }
            return word;
        }
        if (!isWhole()) {
            return text.isBlank() ? "" : Sides.parse(text).toString();
        }
        int value;
        try {
            value = Numbers.parseWhole(text);
        } catch (InputException e) {
            throw new InputException(name + "=" + text + ": " + e.getMessage() + ".", e);
        }
        if (value < least) {
            throw new InputException(name + " must be " + least + " or more, not " + value + ".");
        }
        return Integer.toString(value);
    }
}
