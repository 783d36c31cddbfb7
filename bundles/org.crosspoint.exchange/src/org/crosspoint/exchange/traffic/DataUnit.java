package org.crosspoint.exchange.traffic;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crosspoint.model.units.Measure;

/** The unit of a file's bandwidths, such as {@code MB/s}. */
record DataUnit(String symbol, double bytesPerSecond) {
    /** After a number it is a quantity, as in "links of 400 MB/s", and not the unit of the file. */
    private static final Pattern IN_TEXT =
            Pattern.compile("(?<!\\p{L}|\\d ?)\\p{L}{1,8}(?: ?/ ?\\p{L}{1,7}|(?<=ps))(?!\\p{L})");

    static Optional<DataUnit> of(String symbol) {
        return Measure.of(symbol)
                .filter(Measure.BYTES_PER_SECOND::isMultipleOf)
                .map(unit -> new DataUnit(unit.symbol(), unit.factor().doubleValue() / Byte.SIZE));
    }

    /** The unit that a heading or comment names, if it names only one. */
    static Optional<DataUnit> namedIn(String text) {
        List<DataUnit> named = IN_TEXT.matcher(text)
                .results()
                .flatMap(word -> of(word.group()).stream())
                .toList();
        return named.stream().map(DataUnit::bytesPerSecond).distinct().count() == 1
                ? Optional.of(named.get(0))
                : Optional.empty();
    }
}
