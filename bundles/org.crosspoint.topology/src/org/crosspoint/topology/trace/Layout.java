package org.crosspoint.topology.trace;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.model.units.Measure;
import org.crosspoint.model.value.InputException;

/**
 * Where the columns of a trace are.
 *
 * @param units what a column's heading says that its bare numbers count; only where it says so
 */
record Layout(Cells cells, int width, Map<Column, Integer> places, Map<Column, String> units) {
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]\\s*(?:in )?(.*?)\\s*[)\\]]");
    private static final Pattern SUFFIXED =
            Pattern.compile("(.+?)(?:[_ /-]+(?:in[_ ])?|(?<=\\p{Ll})(?=\\p{Lu}))(\\p{L}+)");
    private static final Pattern UNIT_IN_NAME = Pattern.compile("(?i)(?:num|n)?[_ ]?(bytes|bits|flits)");
    private static final List<Column> NEEDED = List.of(Column.TIME, Column.SOURCE, Column.DESTINATION);

    /** That of a file without headings, whose first line this is. */
    static Layout inOrder(String line) {
        var places = new EnumMap<Column, Integer>(Column.class);
        Stream.of(Column.values()).forEach(column -> places.put(column, column.ordinal()));
        return new Layout(Cells.like(line), places.size(), places, Map.of());
    }

    /** That which a line of headings gives. Columns with other headings are passed over. */
    static Layout headed(String line) {
        Cells cells = Cells.like(line);
        List<String> headings = cells.of(cells.delimiter() == ' ' ? line.replaceAll(" +(?=[(\\[])", "") : line);
        var layout = new Layout(cells, headings.size(), new EnumMap<>(Column.class), new EnumMap<>(Column.class));
        IntStream.range(0, headings.size()).forEach(place -> layout.read(headings.get(place), place));
        return layout;
    }

    /** The first column that a trace needs and this lacks. */
    Optional<Column> missing() {
        return NEEDED.stream().filter(column -> !places.containsKey(column)).findFirst();
    }

    /** Empty if there is no such column. */
    String cell(List<String> row, Column column) {
        Integer place = places.get(column);
        return place == null || place >= row.size() ? "" : row.get(place);
    }

    private void read(String heading, int place) {
        Matcher bracketed = BRACKETED.matcher(heading);
        Matcher suffixed = SUFFIXED.matcher(heading);
        Matcher named = UNIT_IN_NAME.matcher(heading);
        if (bracketed.matches()) {
            put(bracketed.group(1), bracketed.group(2), place);
        } else if (Column.headed(heading).isPresent()) {
            put(heading, named.matches() ? named.group(1).toLowerCase(Locale.ROOT) : "", place);
        } else if (suffixed.matches()) {
            Stream.of(suffixed.group(2), suffixed.group(2).toLowerCase(Locale.ROOT))
                    .filter(symbol -> Measure.of(symbol).isPresent())
                    .findFirst()
                    .ifPresent(symbol -> put(suffixed.group(1), symbol, place));
        }
    }

    private void put(String name, String unit, int place) {
        Column.headed(name).ifPresent(column -> {
            if (places.put(column, place) != null) {
                throw new InputException("two columns are headed as the " + column.word() + "; rename or remove one");
            }
            if (!unit.isEmpty()) {
                units.put(column, unit);
            }
        });
    }
}
