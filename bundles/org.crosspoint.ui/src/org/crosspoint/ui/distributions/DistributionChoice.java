package org.crosspoint.ui.distributions;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.analysis.result.Distribution;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.topology.graph.ElementRef;

/** Picks the distributions that the Chart view draws. */
final class DistributionChoice {
    private DistributionChoice() {}

    /** Those of the selected elements; failing that the whole network's, the bottleneck's, or the first. */
    static List<Distribution> of(Result result, Metric metric, Set<String> selectedIds) {
        List<Distribution> all = result.distributions().stream()
                .filter(found -> found.metric().equals(metric))
                .toList();
        Optional<ElementRef> bottleneck = result.bottleneck().map(Bottleneck::element);
        return Stream.<Predicate<Distribution>>of(
                        found -> isOf(found, selectedIds),
                        found -> found.element().isEmpty(),
                        found -> found.element().equals(bottleneck))
                .map(wanted -> all.stream().filter(wanted).toList())
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .orElse(all.subList(0, Math.min(1, all.size())));
    }

    static List<Metric> metrics(Result result) {
        return result.distributions().stream()
                .map(Distribution::metric)
                .distinct()
                .toList();
    }

    static boolean isOf(Distribution distribution, Set<String> ids) {
        return distribution
                .element()
                .filter(element -> ids.contains(element.id()))
                .isPresent();
    }
}
