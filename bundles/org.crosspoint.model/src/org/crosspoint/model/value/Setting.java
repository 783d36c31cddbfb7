package org.crosspoint.model.value;

import java.util.List;
import org.crosspoint.model.units.Amount;

/** One {@code name=value}, as typed on the command line or kept in a study or recipe. */
public record Setting(String name, String value) {
    /** Splits at the last equals sign, because an element's name may hold one and a value never needs one. */
    public static Setting parse(String text) {
        int equals = text.lastIndexOf('=');
        if (equals <= 0) {
            throw new InputException("'" + text + "' is not a setting. Write it as name=value, with no spaces.");
        }
        return new Setting(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }

    /** A unit that a space has parted from its number, as in {@code clock=1 GHz}, is joined to it again. */
    public static List<Setting> parseAll(List<String> texts) {
        return Amount.rejoin(texts).stream().map(Setting::parse).toList();
    }

    /** Parses settings that are separated by white space. */
    public static List<Setting> parseLine(String line) {
        return line.isBlank() ? List.of() : parseAll(List.of(line.strip().split("\\s+")));
    }

    @Override
    public String toString() {
        return name + "=" + value;
    }
}
