package org.crosspoint.tests.accuracy;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.crosspoint.model.Arbitration;

/** Sums up some outcomes, and holds them to the targets. */
record Score(List<Outcome> outcomes) {
    private static final double MEAN_TARGET = 0.04;
    private static final double CLASS_TARGET = 0.1;
    private static final double REFINED_TARGET = 0.95;

    Score where(Predicate<Outcome> which) {
        return new Score(outcomes.stream().filter(which).toList());
    }

    int count() {
        return outcomes.size();
    }

    DoubleSummaryStatistics errors(Function<Outcome, DoubleStream> which) {
        return outcomes.stream().flatMapToDouble(which).summaryStatistics();
    }

    Score unwarned() {
        return where(outcome -> !outcome.isWarned());
    }

    boolean isRefined() {
        return outcomes.stream().anyMatch(outcome -> outcome.refined().isPresent());
    }

    /** The errors in the mean times of each kind of class, and of the streams in systems with bursts. */
    Map<String, DoubleSummaryStatistics> byClass() {
        var kinds = new LinkedHashMap<String, DoubleSummaryStatistics>();
        Predicate<Outcome> ranked = outcome -> outcome.system().network().getArbitration() == Arbitration.PRIORITY;
        kinds.put("The first class under `priority`", where(ranked).errors(outcome -> outcome.classError("high")));
        kinds.put("The second", where(ranked).errors(outcome -> outcome.classError("middle")));
        kinds.put("The third", where(ranked).errors(outcome -> outcome.classError("low")));
        for (Arbitration other : List.of(Arbitration.WEIGHTED, Arbitration.OLDEST, Arbitration.ROUND_ROBIN)) {
            kinds.put(
                    "Classes under `" + other + "`",
                    where(outcome -> outcome.system().network().getArbitration() == other)
                            .errors(Score::classErrors));
        }
        Score bursts = where(outcome -> outcome.system().family() == Family.BURSTS);
        kinds.put(
                "Streams with bursts",
                bursts.errors(outcome -> outcome.streamErrors(stream -> stream.getBurstTime() != null)));
        kinds.put(
                "The streams beside them",
                bursts.errors(outcome -> outcome.streamErrors(stream -> stream.getBurstTime() == null)));
        kinds.values().removeIf(errors -> errors.getCount() == 0);
        return kinds;
    }

    static DoubleStream classErrors(Outcome outcome) {
        return StreamWorkloads.CLASSES.stream().flatMapToDouble(outcome::classError);
    }

    /** Those that no model answers, and those that it gets wrong without a warning. */
    Score failures() {
        return where(outcome ->
                outcome.model().isEmpty() || !outcome.isWarned() && (outcome.isPoor() || outcome.isCalledSaturated()));
    }

    /** A sentence for each target that is missed. */
    List<String> misses() {
        var misses = new ArrayList<>(
                failures().outcomes().stream().map(Outcome::line).toList());
        double mean = errors(Outcome::timeError).getAverage();
        if (mean > MEAN_TARGET) {
            misses.add("The mean time is off by " + percent(mean) + " on average");
        }
        byClass().forEach((kind, errors) -> {
            if (errors.getAverage() > CLASS_TARGET) {
                misses.add(kind + ": off by " + percent(errors.getAverage()) + " on average");
            }
        });
        double good = (double) where(Outcome::isGoodWhenRefined).count() / count();
        if (isRefined() && good < REFINED_TARGET) {
            misses.add("Only " + percent(good) + " of the refined answers are within 5%");
        }
        return misses;
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
