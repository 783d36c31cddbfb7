package org.crosspoint.analysis.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.Sources;

/** Restates a solver's saturation rate as a factor on the sources, which is true however their rates are set. */
record Headroom(Scenario scenario) {
    /** The summary with the headroom, unless the solver gave its own. It comes last, so that no column of a sweep moves. */
    Figures addedTo(Figures summary) {
        OptionalDouble factor = factorIn(summary);
        if (factor.isEmpty()) {
            return summary;
        }
        var values = new LinkedHashMap<>(summary.values());
        if (Double.isFinite(factor.getAsDouble())) {
            values.putIfAbsent(Metrics.HEADROOM, factor.getAsDouble());
        }
        if (sources().orElseThrow().loadFactor() == 0) {
            // No rate saturates a network whose sources are all switched off.
            values.remove(Metrics.SATURATION_RATE);
        }
        return new Figures(Collections.unmodifiableMap(values), summary.confidence());
    }

    boolean isUnlimited(Figures summary) {
        return factorIn(summary).stream().anyMatch(Double::isInfinite);
    }

    /** Says so if the saturation rate is not the value of {@code rate} at which the steady state ends. */
    Optional<String> warning(Figures summary) {
        return sources()
                .filter(open -> factorIn(summary).isPresent()
                        && open.scale() > 0
                        && !open.ownRates().isEmpty())
                .map(open -> ownersOfRates(open) + ", so saturationRate is not the limit on rate alone: it is "
                        + (open.rate() > 0 ? "what rate would be" : "what the busiest processor would send")
                        + " if every source changed in proportion. headroom is that proportion, and loadFactor"
                        + " applies it.");
    }

    private String ownersOfRates(Sources.Open open) {
        String first = scenario.graph().refAt(open.ownRates().get(0)).name();
        int others = open.ownRates().size() - 1;
        return others == 0
                ? first + " has a rate of its own"
                : first + " and " + others + " more have rates of their own";
    }

    private OptionalDouble factorIn(Figures summary) {
        OptionalDouble limit = summary.get(Metrics.SATURATION_RATE);
        Optional<Sources.Open> open = sources();
        if (limit.isEmpty() || open.isEmpty()) {
            return OptionalDouble.empty();
        }
        double scale = open.get().scale();
        return OptionalDouble.of(scale > 0 ? limit.getAsDouble() / scale : Double.POSITIVE_INFINITY);
    }

    private Optional<Sources.Open> sources() {
        return scenario.load().sources() instanceof Sources.Open open ? Optional.of(open) : Optional.empty();
    }
}
