package org.crosspoint.tests.accuracy;

import java.io.IOException;
import java.util.List;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.tests.MeasuredPart;

/** The part {@code random-systems} of {@code releng/measure-accuracy}. The accuracy page explains its options. */
public final class RandomSystemsPage {
    /** Nothing may be chosen or tuned on these. After that, publish others. */
    private static final String PUBLISHED_SEEDS = "1001..1300";

    private static final String SAVE = "--save";
    private static final String NO_REFINE = "--no-refine";
    private static final String IMPROVEMENTS = "--improvements";
    private static final String SIMULATE_ONLY = "--simulate-only";
    private static final String WRITE_SAMPLE = "--write-sample";
    private static final List<String> FLAGS =
            List.of(NO_REFINE, PageOptions.LIST, IMPROVEMENTS, SIMULATE_ONLY, WRITE_SAMPLE);

    private final PageOptions options;

    private RandomSystemsPage(List<String> arguments) {
        options = new PageOptions(arguments, List.of(PageOptions.CACHE, SAVE), FLAGS);
    }

    /** Takes the page and the options. Exits with 1 if a target is missed. */
    public static void main(String[] arguments) throws IOException {
        PageOptions.exit(new RandomSystemsPage(List.of(arguments)).run());
    }

    private List<String> run() throws IOException {
        if (options.has(WRITE_SAMPLE)) {
            References.writeSample();
            return List.of();
        }
        List<Reference> references = references();
        options.folder(SAVE)
                .ifPresent(folder -> references.forEach(reference -> XpnetFiles.save(
                        reference.system().at(reference.loadFactor()), folder.resolve(reference.seed() + ".xpnet"))));
        if (options.has(SIMULATE_ONLY)) {
            return List.of();
        }
        if (options.has(IMPROVEMENTS)) {
            return references.parallelStream()
                    .flatMap(reference -> Improvements.breachesInAnyFigure(reference).stream())
                    .toList();
        }
        return score(references);
    }

    private List<Reference> references() throws IOException {
        PageOptions.Seeds seeds = options.seedsOr(PUBLISHED_SEEDS);
        if (options.has(IMPROVEMENTS) && !options.has(PageOptions.SEEDS)) {
            PageOptions.refuse("--improvements needs --seeds, so that the published ones stay unseen");
        }
        return References.of(seeds.first(), seeds.last(), options.folder(PageOptions.CACHE));
    }

    private List<String> score(List<Reference> references) throws IOException {
        boolean refine = !options.has(NO_REFINE);
        var score = new Score(references.parallelStream()
                .map(reference -> Outcome.of(reference, refine))
                .toList());
        if (options.has(PageOptions.LIST)) {
            score.outcomes().forEach(outcome -> System.out.println(outcome.line()));
        }
        String text = options.seedsOr(PUBLISHED_SEEDS) + ":\n\n" + ScoreText.of(score);
        System.out.print(text);
        if (refine && !options.has(PageOptions.SEEDS)) {
            MeasuredPart.rewrite(options.page(), "random-systems", text);
        }
        return score.misses();
    }
}
