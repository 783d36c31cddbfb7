package org.crosspoint.ui.forms;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.eclipse.jdt.annotation.Nullable;

/** Tells whether the model only spells a typed value in its own way, such as {@code 0} for {@code 0.0}. */
final class Spelling {
    private Spelling() {}

    static boolean isSame(@Nullable String typed, @Nullable String kept) {
        return typed != null && kept != null && words(typed).equals(words(kept));
    }

    private static List<String> words(String text) {
        return Stream.of(text.strip().split("[\\s,]+")).map(Spelling::plain).toList();
    }

    private static String plain(String word) {
        try {
            return Numbers.exact(Numbers.parse(word));
        } catch (InputException e) {
            return word.toLowerCase(Locale.ROOT);
        }
    }
}
