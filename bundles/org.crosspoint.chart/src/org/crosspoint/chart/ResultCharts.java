package org.crosspoint.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.topology.graph.ElementKind;

/** Charts that show how evenly one result is spread over the elements. */
public final class ResultCharts {
    private static final int MOST_NAMED = 16;

    private ResultCharts() {}

    /** The main metrics of the streams and processors, and the utilisation of the links and memories, where the result has them. */
    public static List<Chart> profiles(Result result, Optional<Result> simulation) {
        Optional<Chart> processors = Stream.of(Metrics.EFFICIENCY, Metrics.LATENCY, Metrics.RESPONSE_TIME)
                .flatMap(metric -> profile(result, simulation, ElementKind.PROCESSOR, "Processors", metric).stream())
                .findFirst();
        return Stream.of(
                        profile(result, simulation, ElementKind.STREAM, "Streams", Metrics.RESPONSE_TIME),
                        profile(result, simulation, ElementKind.STREAM, "Streams", Metrics.DATA_RATE),
                        processors,
                        profile(result, simulation, ElementKind.LINK, "Links", Metrics.UTILIZATION),
                        profile(result, simulation, ElementKind.MEMORY, "Memories", Metrics.UTILIZATION))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A few elements are named, in their own order; many are ranked. */
    private static Optional<Chart> profile(
            Result result, Optional<Result> simulation, ElementKind kind, String title, Metric metric) {
        var elements = new ArrayList<>(result.elements().stream()
                .filter(found -> found.element().kind() == kind
                        && found.figures().get(metric).isPresent())
                .toList());
        if (elements.stream().allMatch(found -> found.figures().value(metric) == 0)) {
            return Optional.empty();
        }
        boolean named = elements.size() <= MOST_NAMED;
        if (!named) {
            elements.sort(Comparator.comparingDouble(found -> -found.figures().value(metric)));
        }
        Look.Trace modelled = named ? Look.Trace.BARS : Look.Trace.LINE;
        var keys = new ArrayList<Chart.Key>();
        var series = new ArrayList<Chart.Series>();
        for (Result source :
                Stream.concat(Stream.of(result), simulation.stream()).toList()) {
            var look = new Look(source.cycles().isPresent() ? Look.Trace.MEASURED : modelled, series.size(), 0, 0);
            series.add(new Chart.Series(look, data(source, elements, metric, named ? 0 : 1)));
            keys.add(new Chart.Key(source.solver(), look));
        }
        // The model is drawn last, since thousands of markers would hide its line.
        if (!named) {
            Collections.reverse(series);
        }
        Scale x = named
                ? new Scale(
                        "",
                        Scale.Kind.CATEGORIES,
                        elements.stream().map(found -> found.element().name()).toList())
                : Scale.of("Rank, from the highest", "", Scale.Kind.WHOLE);
        ShownUnit unit = Display.of(result).unit(metric, elements.stream().map(ElementResult::figures));
        Scale y = Scale.of(metric, metric.label(), unit.symbol());
        return Optional.of(new Chart(title, x, y, series, simulation.isPresent() ? keys : List.of(), List.of())
                .withHeightsTimes(unit.factor()));
    }

    private static List<Datum> data(Result source, List<ElementResult> order, Metric metric, int first) {
        var data = new ArrayList<Datum>();
        for (ElementResult element : order) {
            Figures figures = source.elementWithId(element.element().id())
                    .map(ElementResult::figures)
                    .orElse(Figures.NONE);
            data.add(new Datum(
                    first + data.size(),
                    figures.get(metric).orElse(Double.NaN),
                    figures.confidence().getOrDefault(metric, 0.0),
                    Datum.State.PLAIN,
                    -1));
        }
        return data;
    }
}
