package org.crosspoint.design.trial;

import java.util.OptionalDouble;
import java.util.Set;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.topology.graph.ElementRef;
import org.eclipse.jdt.annotation.Nullable;

/** Reads figures for a search, which can steer by a model's mean time where a percentile is wanted. */
public final class Estimates {
    private static final Set<Metric> PERCENTILES =
            Set.of(Metrics.LATENCY_P50, Metrics.LATENCY_P95, Metrics.LATENCY_P99);

    private Estimates() {}

    public static boolean isPercentile(Quantity quantity) {
        return PERCENTILES.contains(quantity.metric());
    }

    /** The figure, or the mean in place of a percentile that the result lacks. */
    public static OptionalDouble of(Quantity quantity, Result result) {
        OptionalDouble own = quantity.in(result);
        return own.isPresent() || !isPercentile(quantity)
                ? own
                : meanTime(quantity.element(), result).in(result);
    }

    /** The response time if the result has one there, and otherwise the latency. */
    public static Quantity meanTime(@Nullable String element, Result result) {
        var response = new Quantity(element, Metrics.RESPONSE_TIME);
        return response.in(result).isPresent() ? response : new Quantity(element, Metrics.LATENCY);
    }

    /** That of a simulated figure's 95% interval, or 0. */
    public static double halfWidth(Quantity quantity, Result result) {
        return quantity.figuresIn(result).confidence().getOrDefault(quantity.metric(), 0.0);
    }

    /** A figure of one element, or 0. */
    public static double at(ElementRef element, Metric metric, Result result) {
        return result.elementWithId(element.id())
                .map(found -> found.figures().get(metric).orElse(0))
                .orElse(0.0);
    }
}
