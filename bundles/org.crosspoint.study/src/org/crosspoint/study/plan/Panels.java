package org.crosspoint.study.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.Solvers;

/** Reads the metrics of a study. Those of one entry, such as {@code M0.latency,M1.latency}, share a chart. */
final class Panels {
    private Panels() {}

    /** The quantities of each chart. Different units never share one. */
    static List<List<Quantity>> of(List<String> entries, Solvers solvers) {
        var panels = new ArrayList<List<Quantity>>();
        for (String entry : entries) {
            panels.addAll(split(entry, solvers).stream()
                    .distinct()
                    .collect(Collectors.groupingBy(
                            quantity -> quantity.metric().unit(), LinkedHashMap::new, Collectors.toList()))
                    .values());
        }
        return List.copyOf(panels);
    }

    /** An element's name may hold a comma, so only a comma after a metric parts two quantities. */
    private static List<Quantity> split(String entry, Solvers solvers) {
        String metrics = solvers.metrics().stream()
                .map(metric -> Pattern.quote(metric.name()))
                .collect(Collectors.joining("|"));
        return Stream.of(entry.split("(?<=" + metrics + "),", -1))
                .map(text -> Quantity.parse(text, solvers))
                .toList();
    }
}
