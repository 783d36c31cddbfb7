package org.crosspoint.cli.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;

/** The forms in which commands give results. */
public enum Format {
    TABLE("txt"),
    CSV("csv"),
    JSON("json"),
    HTML("html");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    /** @throws InputException with a hint if there is no such format */
    public static Format named(String word) {
        List<String> words = Stream.of(values()).map(Format::toString).toList();
        int index = words.indexOf(word.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException("There is no format '" + word + "'." + Hints.suggest(word, words));
        }
        return values()[index];
    }

    /** The format that a file's extension stands for. */
    public static Optional<Format> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
