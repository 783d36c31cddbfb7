package org.crosspoint.design.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.chart.Chart;
import org.crosspoint.chart.Datum;
import org.crosspoint.chart.Look;
import org.crosspoint.chart.Scale;
import org.crosspoint.design.sizing.Proposal;
import org.crosspoint.design.sizing.Sizing;

/** The front of cost against latency as a chart. */
public final class FrontChart {
    private FrontChart() {}

    /** Each point's id is its index in {@link #designs}. */
    public static Chart of(Sizing sizing) {
        List<Proposal> designs = designs(sizing);
        ShownUnit unit = SizingTables.unit(sizing);
        var series = new ArrayList<Chart.Series>();
        var legend = new ArrayList<Chart.Key>();
        int front = sizing.front().size();
        int input = designs.size() - 1;
        for (Part part : List.of(
                new Part("Meet the requirements", Look.Trace.MARKED_LINE, 0, front),
                new Part("Chosen", Look.Trace.MARKERS, 0, Math.min(1, front)),
                new Part("Cheapest uniform", Look.Trace.MARKERS, front, input),
                new Part("Input", Look.Trace.MARKERS, input, input + 1))) {
            var look = new Look(part.trace(), series.size(), 0, series.size());
            List<Datum> data = IntStream.range(part.from(), part.to())
                    .mapToObj(id -> datum(designs.get(id), id, unit))
                    .toList();
            if (!data.isEmpty()) {
                series.add(new Chart.Series(look, data));
                legend.add(new Chart.Key(part.label(), look));
            }
        }
        Quantity metric = sizing.metric();
        String name = metric.element() == null ? metric.metric().label() : metric.toString();
        return new Chart(
                name + " against cost",
                Scale.of(Metrics.COST),
                Scale.of(name, unit.label(), Scale.Kind.LINEAR),
                series,
                legend,
                List.of());
    }

    /** The front, then the cheapest uniform design if there is one, and last the input. */
    public static List<Proposal> designs(Sizing sizing) {
        return Stream.of(sizing.front().stream(), sizing.uniform().stream(), Stream.of(sizing.input()))
                .flatMap(some -> some)
                .toList();
    }

    private record Part(String label, Look.Trace trace, int from, int to) {}

    private static Datum datum(Proposal design, int id, ShownUnit unit) {
        return new Datum(
                design.cost(),
                unit.of(design.value().orElse(Double.NaN)),
                0,
                design.value().isPresent() ? Datum.State.PLAIN : Datum.State.SATURATED,
                id);
    }
}
