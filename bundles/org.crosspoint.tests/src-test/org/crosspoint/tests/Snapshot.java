package org.crosspoint.tests;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;

/** Every figure of a result, under the id of its element and the name of its metric. */
record Snapshot(Status status, Map<String, Double> values) {
    static Snapshot of(Result result) {
        return of(result, id -> id);
    }

    static Snapshot of(Result result, Function<String, String> originalId) {
        var values = new TreeMap<String, Double>();
        add("summary", result.summary(), values);
        // No solver works it out, and a change in it would hide that a solver ignores a buffer or a width.
        values.remove("summary cost");
        for (ElementResult element : result.elements()) {
            String id = originalId.apply(element.element().id());
            add(id, element.figures(), values);
            element.channels().forEach((channel, figures) -> add(id + " " + channel, figures, values));
        }
        result.flows()
                .forEach(flow -> add(
                        originalId.apply(flow.source().id()) + " to "
                                + originalId.apply(flow.destination().id()),
                        flow.figures(),
                        values));
        return new Snapshot(result.status(), values);
    }

    /** The first difference of more than a relative tolerance. */
    Optional<String> differenceFrom(Snapshot other, double tolerance) {
        if (status != other.status || !values.keySet().equals(other.values.keySet())) {
            return Optional.of("the status or the set of figures");
        }
        return values.keySet().stream()
                .filter(key -> Math.abs(values.get(key) - other.values.get(key)) > tolerance * (1e-2 + values.get(key)))
                .findFirst()
                .map(key -> key + ": " + values.get(key) + " against " + other.values.get(key));
    }

    private static void add(String place, Figures figures, Map<String, Double> values) {
        figures.values().forEach((metric, value) -> values.put(place + " " + metric.name(), value));
    }
}
