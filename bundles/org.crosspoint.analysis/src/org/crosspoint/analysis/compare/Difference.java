package org.crosspoint.analysis.compare;

import java.util.List;
import java.util.OptionalDouble;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;

/**
 * One figure by a model and by simulation.
 *
 * @param halfWidth of the simulation's 95% interval; empty if the run gave none
 */
public record Difference(Metric metric, double model, double simulation, OptionalDouble halfWidth) {
    /** Figures this close, relative to their size, differ by rounding alone. */
    private static final double ROUNDING = 1e-9;

    /** The metrics that both have, in the model's order. */
    static List<Difference> between(Figures model, Figures simulation) {
        return model.values().keySet().stream()
                .filter(simulation.values()::containsKey)
                .map(metric -> {
                    Double halfWidth = simulation.confidence().get(metric);
                    return new Difference(
                            metric,
                            model.value(metric),
                            simulation.value(metric),
                            halfWidth == null ? OptionalDouble.empty() : OptionalDouble.of(halfWidth));
                })
                .toList();
    }

    /** (model - simulation) / simulation; empty if only the simulation gave 0. */
    public OptionalDouble error() {
        if (simulation == 0) {
            return model == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
        return OptionalDouble.of((model - simulation) / simulation);
    }

    /** Whether the model lies within the simulation's interval, so that the run cannot tell the two apart. */
    public boolean isWithinInterval() {
        return Math.abs(model - simulation) <= halfWidth.orElse(0) + ROUNDING * Math.abs(simulation);
    }
}
