package org.crosspoint.tests.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.tests.MeasuredPart;

/** The part {@code random-systems} of {@code releng/measure-accuracy}. The accuracy page explains its options. */
public final class RandomSystemsPage {
    /** Nothing may be chosen or tuned on these. After that, publish others. */
    private static final String PUBLISHED_SEEDS = "1001..1300";

    private static final String SEEDS = "--seeds";
    private static final String CACHE = "--cache";
    private static final String SAVE = "--save";
    private static final String NO_REFINE = "--no-refine";
    private static final String LIST = "--list";
    private static final String IMPROVEMENTS = "--improvements";
    private static final String SIMULATE_ONLY = "--simulate-only";
    private static final String WRITE_SAMPLE = "--write-sample";
    private static final List<String> WITH_VALUE = List.of(SEEDS, CACHE, SAVE);
    private static final List<String> FLAGS = List.of(NO_REFINE, LIST, IMPROVEMENTS, SIMULATE_ONLY, WRITE_SAMPLE);

    private final Path page;
    private final Map<String, String> options = new HashMap<>();

    private RandomSystemsPage(List<String> arguments) {
        page = Path.of(arguments.get(0));
        for (Iterator<String> words = arguments.listIterator(1); words.hasNext(); ) {
            String word = words.next();
            if (WITH_VALUE.contains(word) && words.hasNext()) {
                options.put(word, words.next());
            } else if (FLAGS.contains(word)) {
                options.put(word, "");
            } else {
                refuse("The options are --seeds FIRST..LAST, --cache FOLDER, --save FOLDER, " + String.join(", ", FLAGS)
                        + "; not " + word);
            }
        }
    }

    /** Takes the page and the options. Exits with 1 if a target is missed. */
    public static void main(String[] arguments) throws IOException {
        List<String> misses = new RandomSystemsPage(List.of(arguments)).run();
        misses.forEach(miss -> System.err.println("Missed: " + miss));
        System.exit(misses.isEmpty() ? 0 : 1);
    }

    private List<String> run() throws IOException {
        if (options.containsKey(WRITE_SAMPLE)) {
            References.writeSample();
            return List.of();
        }
        List<Reference> references = references();
        folder(SAVE)
                .ifPresent(folder -> references.forEach(reference -> XpnetFiles.save(
                        reference.system().at(reference.loadFactor()), folder.resolve(reference.seed() + ".xpnet"))));
        if (options.containsKey(SIMULATE_ONLY)) {
            return List.of();
        }
        if (options.containsKey(IMPROVEMENTS)) {
            return references.parallelStream()
                    .flatMap(reference -> Improvements.breachesInAnyFigure(reference).stream())
                    .toList();
        }
        return score(references);
    }

    private List<Reference> references() throws IOException {
        String range = options.getOrDefault(SEEDS, PUBLISHED_SEEDS);
        String[] ends = range.split("\\.\\.");
        if (!range.matches("\\d{1,9}\\.\\.\\d{1,9}") || Integer.parseInt(ends[0]) > Integer.parseInt(ends[1])) {
            refuse("--seeds takes a range such as 1..200, not " + range);
        }
        if (options.containsKey(IMPROVEMENTS) && !options.containsKey(SEEDS)) {
            refuse("--improvements needs --seeds, so that the published ones stay unseen");
        }
        return References.of(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]), folder(CACHE));
    }

    private List<String> score(List<Reference> references) throws IOException {
        boolean refine = !options.containsKey(NO_REFINE);
        var score = new Score(references.parallelStream()
                .map(reference -> Outcome.of(reference, refine))
                .toList());
        if (options.containsKey(LIST)) {
            score.outcomes().forEach(outcome -> System.out.println(outcome.line()));
        }
        String text = "Seeds " + options.getOrDefault(SEEDS, PUBLISHED_SEEDS).replace("..", " to ") + ":\n\n"
                + ScoreText.of(score);
        System.out.print(text);
        if (refine && !options.containsKey(SEEDS)) {
            MeasuredPart.rewrite(page, "random-systems", text);
        }
        return score.misses();
    }

    private Optional<Path> folder(String option) throws IOException {
        return options.containsKey(option)
                ? Optional.of(Files.createDirectories(Path.of(options.get(option))))
                : Optional.empty();
    }

    private static void refuse(String reason) {
        System.err.println("error: " + reason + ".");
        System.exit(2);
    }
}
