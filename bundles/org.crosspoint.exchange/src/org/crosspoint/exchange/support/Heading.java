package org.crosspoint.exchange.support;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The heading of a column. It has a meaning only if every word of it is known: {@code src_id} is a source, but {@code
 * src_port} and {@code src_x} are not.
 */
public record Heading(int column, String text, List<String> words) {
    public static final Set<String> SOURCE =
            wordsOf("source src from sender origin initiator master quelle origen origine");
    public static final Set<String> DESTINATION =
            wordsOf("destination dst dest to target slave receiver sink ziel destino destinazione");

    /** Words that only say that the cells are nodes. */
    public static final Set<String> OF_NODES = wordsOf("id index idx no nr num number name label node nodes core task"
            + " pe tile router switch host ip block endpoint processor memory");

    /** The words of a text, which spaces, marks and capitals divide, in lower case. */
    public static Heading of(int column, String text) {
        return new Heading(
                column,
                text,
                Stream.of(text.replaceAll("(?<=[KMGT]i?)B(?=ps|yte|it)", "b")
                                .split("[^\\p{L}%]+|(?<=\\p{Ll}{2})(?=\\p{Lu})"))
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .flatMap(word -> Stream.of(word.split("(?<=^(src|dst|dest|source))(?=(id|node)$)")))
                        .filter(word -> !word.isEmpty())
                        .toList());
    }

    /** Those of a row that are not empty. */
    public static List<Heading> of(Sheet.Row header) {
        return IntStream.range(0, header.cells().size())
                .filter(column -> !header.cell(column).isEmpty())
                .mapToObj(column -> of(column, header.cell(column)))
                .toList();
    }

    public static Set<String> wordsOf(String spaced) {
        return Set.of(spaced.split(" "));
    }

    /** Whether it has one of the main words, and besides those only words that change nothing. */
    public boolean means(Set<String> main, Set<String> harmless) {
        return hasAny(main) && words.stream().allMatch(word -> main.contains(word) || harmless.contains(word));
    }

    public boolean hasAny(Set<String> wanted) {
        return words.stream().anyMatch(wanted::contains);
    }

    /** In quotes, for a message. */
    @Override
    public String toString() {
        return InputText.quote(text);
    }
}
