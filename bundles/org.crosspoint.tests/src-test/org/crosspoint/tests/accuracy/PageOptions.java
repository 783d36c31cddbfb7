package org.crosspoint.tests.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The arguments of a part of {@code releng/measure-accuracy} that measures seeded systems: the page, then options. */
final class PageOptions {
    static final String SEEDS = "--seeds";
    static final String CACHE = "--cache";
    static final String LIST = "--list";

    private final Path page;
    private final Map<String, String> given = new HashMap<>();

    record Seeds(int first, int last) {
        @Override
        public String toString() {
            return "Seeds " + first + " to " + last;
        }
    }

    /** @param folders the options that name a folder */
    PageOptions(List<String> arguments, List<String> folders, List<String> flags) {
        page = Path.of(arguments.get(0));
        for (Iterator<String> words = arguments.listIterator(1); words.hasNext(); ) {
            String word = words.next();
            if ((word.equals(SEEDS) || folders.contains(word)) && words.hasNext()) {
                given.put(word, words.next());
            } else if (flags.contains(word)) {
                given.put(word, "");
            } else {
                refuse("The options are --seeds FIRST..LAST, " + String.join(" FOLDER, ", folders) + " FOLDER, "
                        + String.join(", ", flags) + "; not " + word);
            }
        }
    }

    Path page() {
        return page;
    }

    boolean has(String option) {
        return given.containsKey(option);
    }

    Seeds seedsOr(String published) {
        String range = given.getOrDefault(SEEDS, published);
        String[] ends = range.split("\\.\\.");
        if (!range.matches("\\d{1,9}\\.\\.\\d{1,9}") || Integer.parseInt(ends[0]) > Integer.parseInt(ends[1])) {
            refuse("--seeds takes a range such as 1..200, not " + range);
        }
        return new Seeds(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
    }

    Optional<Path> folder(String option) throws IOException {
        return has(option) ? Optional.of(Files.createDirectories(Path.of(given.get(option)))) : Optional.empty();
    }

    static void refuse(String reason) {
        System.err.println("error: " + reason + ".");
        System.exit(2);
    }

    /** Exits with 1 if a target is missed. */
    static void exit(List<String> misses) {
        misses.forEach(miss -> System.err.println("Missed: " + miss));
        System.exit(misses.isEmpty() ? 0 : 1);
    }
}
