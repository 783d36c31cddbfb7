package org.crosspoint.analysis;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Metric;

/**
 * What will be read from a result. If no solver is named and the best model lacks any of it, the simulator answers.
 *
 * @param figures those of the conditions among them
 * @param conditions a refined request is also simulated if one of them lies within the model's error
 * @param elementMetrics each must be there for some element, as for colouring a diagram
 */
public record Needs(List<Quantity> figures, List<Condition> conditions, List<Metric> elementMetrics, List<Part> parts) {
    public static final Needs NONE = new Needs(List.of(), List.of(), List.of(), List.of());

    /** Only the verdicts on the streams, which every result shows. */
    public static final Needs USUAL = NONE.withPart(Part.VERDICTS);

    /** What a result holds beside its figures. */
    public enum Part {
        VERDICTS,
        DISTRIBUTIONS,
        FLOWS
    }

    public Needs withFigures(Collection<Quantity> more) {
        return new Needs(joined(figures, more), conditions, elementMetrics, parts);
    }

    public Needs withConditions(Collection<Condition> more) {
        return new Needs(figures, joined(conditions, more), elementMetrics, parts)
                .withFigures(more.stream().map(Condition::quantity).toList());
    }

    public Needs withElementMetric(Metric metric) {
        return new Needs(figures, conditions, joined(elementMetrics, List.of(metric)), parts);
    }

    public Needs withPart(Part part) {
        return new Needs(figures, conditions, elementMetrics, joined(parts, List.of(part)));
    }

    private static <T> List<T> joined(List<T> first, Collection<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
