package org.crosspoint.tests.accuracy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crosspoint.tests.MeasuredPart;

/** The part {@code bottlenecks} of {@code releng/measure-accuracy}. The accuracy page explains it. */
public final class BottlenecksPage {
    /** Nothing may be chosen or tuned on these. After that, publish others. */
    private static final String PUBLISHED_SEEDS = "2001..2040";

    private static final double TARGET = 0.9;

    private final List<ReliefCase> cases;

    private BottlenecksPage(List<ReliefCase> cases) {
        this.cases = cases;
    }

    /** Takes the page and the options. Exits with 1 if the target is missed. */
    public static void main(String[] arguments) throws IOException {
        var options = new PageOptions(List.of(arguments), List.of(PageOptions.CACHE), List.of(PageOptions.LIST));
        var kept = new Kept(options.folder(PageOptions.CACHE));
        PageOptions.Seeds seeds = options.seedsOr(PUBLISHED_SEEDS);
        var page = new BottlenecksPage(IntStream.rangeClosed(seeds.first(), seeds.last())
                .parallel()
                .mapToObj(seed -> ReliefCase.of(seed, kept))
                .toList());
        if (options.has(PageOptions.LIST)) {
            page.cases.forEach(System.out::println);
        }
        String text = seeds + ":\n\n" + page.table();
        System.out.print(text);
        if (!options.has(PageOptions.SEEDS)) {
            MeasuredPart.rewrite(options.page(), "bottlenecks", text);
        }
        PageOptions.exit(page.misses());
    }

    private String table() {
        var text = new StringBuilder("""
                | Systems | Simulator's remedy | On the named element alone | Model's remedy | On the named element alone |
                |---|---|---|---|---|
                """);
        for (LoadedSystem.Regime regime : LoadedSystem.Regime.values()) {
            text.append(row(regime.title, one -> one.loaded().regime() == regime));
        }
        return text + row("All", one -> true);
    }

    private String row(String title, Predicate<ReliefCase> among) {
        List<ReliefCase> chosen = cases.stream().filter(among).toList();
        return "| " + title + cells(advice(chosen, ReliefCase::ofSimulator))
                + cells(advice(chosen, ReliefCase::ofModel)) + " |\n";
    }

    private static String cells(List<ReliefCase.Advice> advice) {
        return " | " + count(advice, ReliefCase.Advice::helps) + " | " + count(advice, ReliefCase.Advice::helpsAlone);
    }

    private static String count(List<ReliefCase.Advice> advice, Predicate<ReliefCase.Advice> good) {
        long passed = advice.stream().filter(good).count();
        return advice.isEmpty()
                ? "no model"
                : String.format(
                        Locale.ROOT, "%d of %d (%.0f%%)", passed, advice.size(), 100.0 * passed / advice.size());
    }

    private List<String> misses() {
        var misses = new ArrayList<String>();
        if (fallsShort(advice(cases, ReliefCase::ofSimulator))) {
            misses.add("the simulator's remedy helps enough in under 90% of the systems");
        }
        if (fallsShort(advice(cases, ReliefCase::ofModel))) {
            misses.add("the model's remedy helps enough in under 90% of the systems");
        }
        return misses;
    }

    private static boolean fallsShort(List<ReliefCase.Advice> advice) {
        return advice.stream().filter(ReliefCase.Advice::helps).count() < TARGET * advice.size();
    }

    private static List<ReliefCase.Advice> advice(
            List<ReliefCase> cases, Function<ReliefCase, List<ReliefCase.Advice>> whose) {
        return cases.stream().flatMap(one -> whose.apply(one).stream()).toList();
    }
}
