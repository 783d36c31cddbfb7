package org.crosspoint.diagram.edit;

import java.util.Locale;
import org.crosspoint.model.value.InputException;

/** Keeps out of a model the characters that XML cannot hold, one of which would make every save fail. */
public final class StorableText {
    private StorableText() {}

    /** Returns the text, or throws an {@link InputException} that says where it has such a character. */
    public static String require(String text) {
        int[] characters = text.codePoints().toArray();
        for (int i = 0; i < characters.length; i++) {
            if (!isXml(characters[i])) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "Character %d is the control code U+%04X, which a file cannot hold. Delete it.",
                        i + 1,
                        characters[i]));
            }
        }
        return text;
    }

    /** The production Char of XML 1.0. */
    private static boolean isXml(int character) {
        return character < ' '
                ? character == '\t' || character == '\n' || character == '\r'
                : character < 0xD800 || character >= 0xE000 && character != 0xFFFE && character != 0xFFFF;
    }
}
