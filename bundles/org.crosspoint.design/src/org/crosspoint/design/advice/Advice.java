package org.crosspoint.design.advice;

import java.util.List;
import java.util.OptionalDouble;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.value.Setting;

/**
 * A change, and what came of solving the changed model. Figures are in the metric's own unit, such as cycles.
 *
 * @param before empty if the model as it is has no such figure, because it is saturated
 * @param halfWidth that of the 95% interval of {@code after}, or 0 if a model gave it
 * @param gain the improvement as a share of {@code before}; negative for a loss
 * @param addedCost negative for a saving
 * @param meets the requirements that fail without it and pass with it
 * @param breaks the reverse
 */
public record Advice(
        Change change,
        Quantity metric,
        OptionalDouble before,
        double after,
        double halfWidth,
        OptionalDouble gain,
        double addedCost,
        String solver,
        Status status,
        List<String> meets,
        List<String> breaks) {
    public List<Setting> settings() {
        return change.settings();
    }
}
