package org.crosspoint.study.result;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Verdict;
import org.crosspoint.report.FigureText;
import org.crosspoint.study.plan.Position;
import org.crosspoint.topology.Omission;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What is kept of one solver's result at one position.
 *
 * @param index its place in the sweep, or among the trials of a search
 * @param solver its id; empty if none could be chosen
 * @param cycles those simulated, or 0
 * @param values the summary and the figures of elements that the study names, by the text of their {@link Quantity}
 * @param confidence the 95% half-widths of the values that were simulated
 * @param warnings doubts about the figures, or why there are none
 * @param unmet the conditions that do not hold, or cannot be tested for want of figures
 * @param impact what became of the routes; null outside a failure study, or if the settings are not valid
 * @param verdicts on the requirements of the streams, if the study judges them
 * @param uncertain the conditions and requirements that lie within the model's error or the simulation's interval; null
 *     in the shard of an earlier version
 * @param modelError the share by which the model may be off; null for a simulation or a model that does not say
 */
public record Point(
        int index,
        Position position,
        String solver,
        Outcome outcome,
        double seconds,
        long cycles,
        Map<String, Double> values,
        Map<String, Double> confidence,
        @Nullable Bottleneck bottleneck,
        List<String> warnings,
        List<Omission> notModelled,
        List<String> unmet,
        @Nullable Impact impact,
        List<Verdict> verdicts,
        @Nullable List<String> uncertain,
        @Nullable Double modelError) {

    public OptionalDouble value(Quantity quantity) {
        return find(values, quantity);
    }

    public OptionalDouble halfWidth(Quantity quantity) {
        return find(confidence, quantity);
    }

    public Point with(Impact found) {
        return new Point(
                index,
                position,
                solver,
                outcome,
                seconds,
                cycles,
                values,
                confidence,
                bottleneck,
                warnings,
                notModelled,
                unmet,
                found,
                verdicts,
                uncertain,
                modelError);
    }

    public boolean holds() {
        return unmet.isEmpty();
    }

    /** Whether it may hold although it seems not to, or the reverse. One sure failure decides it. */
    public boolean isUncertain() {
        List<String> close = uncertain;
        return close != null && !close.isEmpty() && close.containsAll(unmet);
    }

    /** The value times a factor, with its half-width if it has one; the empty string if there is none. */
    public String text(Quantity quantity, double factor) {
        var figures = new Figures.Builder();
        value(quantity)
                .ifPresent(value -> halfWidth(quantity)
                        .ifPresentOrElse(
                                halfWidth -> figures.put(quantity.metric(), factor * value, factor * halfWidth),
                                () -> figures.put(quantity.metric(), factor * value)));
        return FigureText.withHalfWidth(figures.build(), quantity.metric());
    }

    private static OptionalDouble find(Map<String, Double> figures, Quantity quantity) {
        Double found = figures.get(quantity.toString());
        return found == null ? OptionalDouble.empty() : OptionalDouble.of(found);
    }
}
