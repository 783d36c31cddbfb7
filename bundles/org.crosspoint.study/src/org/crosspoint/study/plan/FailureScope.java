package org.crosspoint.study.plan;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;

/** What a failure study fails. A saved study holds it as what it varies, such as {@code failed=links,switches}. */
public record FailureScope(Set<Choice> choices) {
    private static final String PREFIX = "failed=";

    /** One word of the scope. */
    public enum Choice {
        /** Every link but those on which a processor or memory depends alone. */
        LINKS,
        /** The only link into or out of a processor or memory. */
        NODE_LINKS,
        SWITCHES,
        /** Each direction of a connection by itself, in place of both together. */
        ONE_WAY;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Links, unless the words name something else to fail. */
    public static FailureScope of(List<String> words) {
        List<String> known = Stream.of(Choice.values()).map(Choice::word).toList();
        Set<Choice> choices = EnumSet.noneOf(Choice.class);
        for (String word : words) {
            int index = known.indexOf(word.strip().toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new InputException("A failure study cannot fail '" + word + "'." + Hints.suggest(word, known));
            }
            choices.add(Choice.values()[index]);
        }
        if (choices.stream().allMatch(Choice.ONE_WAY::equals)) {
            choices.add(Choice.LINKS);
        }
        return new FailureScope(Collections.unmodifiableSet(choices));
    }

    /** Reads what a saved study varies. */
    public static FailureScope parse(List<String> vary) {
        vary.stream().filter(text -> !isScope(text)).findFirst().ifPresent(text -> {
            throw new InputException("A failure study cannot vary " + text + ". Give other situations as cases.");
        });
        return of(vary.stream()
                .flatMap(text -> Stream.of(text.substring(PREFIX.length()).split(",")))
                .toList());
    }

    public static boolean isScope(String varied) {
        return varied.startsWith(PREFIX);
    }

    public boolean has(Choice choice) {
        return choices.contains(choice);
    }

    @Override
    public String toString() {
        return choices.stream().map(Choice::word).collect(Collectors.joining(",", PREFIX, ""));
    }
}
