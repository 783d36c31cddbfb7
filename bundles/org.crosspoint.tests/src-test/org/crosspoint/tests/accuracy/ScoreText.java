package org.crosspoint.tests.accuracy;

import static org.crosspoint.tests.accuracy.Score.percent;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A {@link Score} as Markdown: a column for each family, a table of classes, and the worst cases. */
final class ScoreText {
    private static final int WORST_CASES = 3;

    private final Score all;
    private final Map<String, Score> columns = new LinkedHashMap<>();
    private final StringBuilder text = new StringBuilder();

    private ScoreText(Score all) {
        this.all = all;
        for (Family family : Family.values()) {
            columns.put(family.title, all.where(outcome -> outcome.system().family() == family));
        }
        columns.put("All", all);
    }

    static String of(Score score) {
        var page = new ScoreText(score);
        page.families();
        page.classes();
        page.worstCases();
        return page.text.toString();
    }

    private void families() {
        heading(Stream.concat(Stream.of(""), columns.keySet().stream()).toList());
        count("Systems", outcome -> true);
        share("Answered by a model", outcome -> outcome.model().isPresent());
        meanAndWorst("Mean time", Outcome::timeError);
        figure(
                "Mean time, worst without a warning",
                score -> worst(score.unwarned().errors(Outcome::timeError)));
        meanAndWorst("Closed throughput", Outcome::throughputErrors);
        meanAndWorst("Time of each stream", outcome -> outcome.streamErrors(stream -> true));
        meanAndWorst("Time of each class", Score::classErrors);
        share("With a warning", Outcome::isWarned);
        count("Over 10% off", Outcome::isPoor);
        count("Over 10% off without a warning", outcome -> outcome.isPoor() && !outcome.isWarned());
        count("Called saturated", Outcome::isCalledSaturated);
        count("Called saturated without a warning", outcome -> outcome.isCalledSaturated() && !outcome.isWarned());
        share(
                "The model states its error",
                outcome -> outcome.model()
                        .filter(answer -> answer.statedError().isPresent())
                        .isPresent());
        share("Further off than it states", Outcome::exceedsStatedError);
        if (all.isRefined()) {
            share("Within 5% with `--refine`", Outcome::isGoodWhenRefined);
            share(
                    "Simulated by `--refine`",
                    outcome -> outcome.refined().filter(Answer::simulated).isPresent());
        }
        figure(
                "Interval of the simulated time, mean",
                score -> mean(score.errors(
                        outcome -> DoubleStream.of(outcome.reference().vagueness()))));
    }

    private void classes() {
        if (!all.byClass().isEmpty()) {
            text.append('\n');
            heading(List.of("Mean time of", "Count", "Mean error", "Worst"));
            all.byClass()
                    .forEach((kind, errors) ->
                            row(Stream.of(kind, Long.toString(errors.getCount()), mean(errors), worst(errors))));
        }
    }

    private void worstCases() {
        Stream<Outcome> furthest = all.outcomes().stream()
                .filter(outcome -> outcome.timeError().count() > 0)
                .sorted(Comparator.comparingDouble(
                        outcome -> -outcome.timeError().sum()))
                .limit(WORST_CASES);
        text.append("\nThe worst cases:\n\n");
        Stream.concat(furthest, all.failures().outcomes().stream())
                .map(Outcome::line)
                .distinct()
                .forEach(line -> text.append("- ").append(line).append(".\n"));
    }

    private void meanAndWorst(String title, Function<Outcome, DoubleStream> errors) {
        figure(title + ", mean error", score -> mean(score.errors(errors)));
        figure(title + ", worst", score -> worst(score.errors(errors)));
    }

    private void count(String title, Predicate<Outcome> which) {
        figure(title, score -> Integer.toString(score.where(which).count()));
    }

    private void share(String title, Predicate<Outcome> which) {
        figure(
                title,
                score -> score.count() == 0
                        ? ""
                        : percent((double) score.where(which).count() / score.count()));
    }

    private void figure(String title, Function<Score, String> cell) {
        row(Stream.concat(Stream.of(title), columns.values().stream().map(cell)));
    }

    private void heading(List<String> titles) {
        row(titles.stream());
        text.append('|').append("---|".repeat(titles.size())).append('\n');
    }

    private void row(Stream<String> cells) {
        text.append(cells.collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String mean(DoubleSummaryStatistics errors) {
        return errors.getCount() == 0 ? "" : percent(errors.getAverage());
    }

    private static String worst(DoubleSummaryStatistics errors) {
        return errors.getCount() == 0 ? "" : percent(errors.getMax());
    }
}
