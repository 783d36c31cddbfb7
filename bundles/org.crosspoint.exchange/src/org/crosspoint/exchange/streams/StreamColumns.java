package org.crosspoint.exchange.streams;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.Heading;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.units.Measure;
import org.crosspoint.model.value.Hints;

/** The columns of a table of streams, and the headings that stand for them. */
public final class StreamColumns {
    static final String STREAM = "stream";
    static final String SOURCE = "source";
    static final String DESTINATION = "destination";
    static final String CLASS = "class";
    static final String REPLY_CLASS = "replyClass";
    static final String TRANSACTIONS = "transactions";
    static final String FLOWS = "flows";
    static final String TRACE = "trace";
    static final String PRIORITY = "priority";
    static final String CLASS_WEIGHT = "classWeight";

    /** Those that are always written, in their order. */
    public static final List<String> USUAL = List.of(
            STREAM,
            SOURCE,
            DESTINATION,
            "operation",
            "size",
            "dataRate",
            "outstanding",
            "thinkTime",
            CLASS,
            "maxLatency");

    /** Those that describe a stream itself. */
    static final List<String> OF_STREAM = Stream.of(
                    USUAL.stream(),
                    Parameter.of(XpnetPackage.Literals.TRAFFIC_STREAM).stream().map(Parameter::name),
                    Stream.of(REPLY_CLASS, TRANSACTIONS, FLOWS, TRACE))
            .flatMap(names -> names)
            .distinct()
            .toList();

    private static final List<String> ALL =
            Stream.concat(OF_STREAM.stream(), Stream.of(PRIORITY, CLASS_WEIGHT)).toList();

    private static final Map<String, String> OTHER_HEADINGS = Map.of(
            STREAM,
            "name streamname streams",
            SOURCE,
            "sources src from initiator",
            DESTINATION,
            "destinations dst dest to target",
            CLASS,
            "trafficclass",
            PRIORITY,
            "classpriority",
            "operation",
            "op",
            "dataRate",
            "bandwidth");

    /** A list of flows may have these too. */
    private static final Set<String> OF_FLOW_LISTS = Set.of(
            STREAM, SOURCE, DESTINATION, CLASS, PRIORITY, FLOWS, TRANSACTIONS, "rate", "dataRate", "size", "operation");

    private static final String DELIMITERS = "\t;,|";
    private static final int MOST_TITLE_LINES = 100;
    private static final int LONGEST_HEADING = 100;

    /** @param unit that of the cells which have none, or the empty text */
    record Column(String name, int index, String heading, String unit) {}

    /** Where the headings are. */
    record Place(int line, char delimiter) {}

    private StreamColumns() {}

    /** Whether a text has headings that a table of streams has and a list of flows has not. */
    public static boolean areIn(InputText input) {
        // An exported graph holds such a table in an attribute.
        return !Stream.of("<", "digraph").anyMatch(input.text().stripLeading()::startsWith)
                && find(input, Map.of())
                        .filter(place -> {
                            List<Column> columns = columnsOf(
                                    input.text()
                                            .lines()
                                            .skip(place.line - 1)
                                            .findFirst()
                                            .orElseThrow(),
                                    place.delimiter,
                                    Map.of());
                            Set<String> names =
                                    columns.stream().map(Column::name).collect(Collectors.toSet());
                            boolean timed = names.contains("rate") || names.contains("dataRate");
                            return !OF_FLOW_LISTS.containsAll(names)
                                    || names.contains("size")
                                            && timed
                                            && (names.contains(STREAM) || names.contains("operation"))
                                    || columns.stream()
                                                    .anyMatch(column ->
                                                            fold(column.heading).equals(STREAM))
                                            && !Set.of(STREAM, SOURCE, DESTINATION, "rate")
                                                    .containsAll(names);
                        })
                        .isPresent();
    }

    /** The first line that heads the two ends of a stream, or its name and something else. */
    static Optional<Place> find(InputText input, Map<String, String> mapping) {
        for (String name : mapping.keySet()) {
            if (!ALL.contains(name)) {
                throw input.error("a table of streams has no column '" + name + "' to map." + Hints.suggest(name, ALL));
            }
        }
        List<String> lines = input.text().lines().limit(MOST_TITLE_LINES).toList();
        for (int line = 1; line <= lines.size(); line++) {
            for (char delimiter : DELIMITERS.toCharArray()) {
                List<String> names = columnsOf(lines.get(line - 1), delimiter, mapping).stream()
                        .map(Column::name)
                        .toList();
                if (!lines.get(line - 1).matches("\\s*(#|//|%).*")
                        && (names.containsAll(List.of(SOURCE, DESTINATION))
                                || names.contains(STREAM)
                                        && Stream.of(TRACE, FLOWS, SOURCE, DESTINATION)
                                                .anyMatch(names::contains))) {
                    return Optional.of(new Place(line, delimiter));
                }
            }
        }
        return Optional.empty();
    }

    /** What a heading stands for. A unit may follow its name, in brackets or after a mark. */
    static Optional<Column> of(String heading, int index, Map<String, String> mapping) {
        if (heading.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        Matcher bracketed =
                java.util.regex.Pattern.compile("(?s)(.*?)[(\\[](.*)[)\\]]").matcher(heading);
        String words = bracketed.matches() ? bracketed.group(1) : heading;
        String unit = bracketed.matches() ? bracketed.group(2).strip() : "";
        Optional<Column> whole = mapping.keySet().stream()
                .filter(name -> List.of(fold(heading), fold(words)).contains(fold(mapping.get(name))))
                .findFirst()
                .or(() -> named(words).filter(name -> !mapping.containsKey(name)))
                .map(name -> new Column(name, index, heading, unit));
        return whole.or(() -> java.util.regex.Pattern.compile("\\s+in\\s+|[\\s_/,:-]+")
                .matcher(heading)
                .results()
                .filter(mark -> Measure.of(heading.substring(mark.end())).isPresent())
                .flatMap(mark ->
                        named(heading.substring(0, mark.start())).filter(name -> !mapping.containsKey(name)).stream()
                                .map(name -> new Column(name, index, heading, heading.substring(mark.end()))))
                .findFirst());
    }

    /** A heading that stands for nothing, with the column that may be meant. */
    static String unknown(String heading) {
        return InputText.quote(heading)
                + Hints.nearest(heading, ALL)
                        .map(near -> " (did you mean " + near + "?)")
                        .orElse("");
    }

    private static List<Column> columnsOf(String line, char delimiter, Map<String, String> mapping) {
        return Stream.of(line.split("[" + delimiter + "]"))
                .limit(MOST_TITLE_LINES)
                .flatMap(cell -> of(cell.replace("\"", "").strip(), 0, mapping).stream())
                .toList();
    }

    private static Optional<String> named(String words) {
        String folded = fold(words);
        return ALL.stream()
                .filter(name -> fold(name).equals(folded)
                        || OTHER_HEADINGS.containsKey(name)
                                && Heading.wordsOf(OTHER_HEADINGS.get(name)).contains(folded))
                .findFirst();
    }

    private static String fold(String words) {
        return words.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]", "");
    }
}
