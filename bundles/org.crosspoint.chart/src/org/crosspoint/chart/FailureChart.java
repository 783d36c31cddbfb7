package org.crosspoint.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.result.Damage;
import org.crosspoint.study.result.Ranking;

/** A failure study: each failure at its rank, beside a line for the network as it is. */
final class FailureChart {
    private FailureChart() {}

    static Chart of(Plan plan, Ranking ranking, List<Quantity> quantities) {
        var series = new ArrayList<Chart.Series>();
        var keys = new ArrayList<Chart.Key>();
        var bounds = new ArrayList<>(StudyChartBuilder.bounds(plan, quantities));
        for (List<Damage> group : ranking.groups()) {
            for (Quantity quantity : quantities) {
                String label = (ranking.label(group) + (quantities.size() > 1 ? " " + quantity : "")).strip();
                boolean simulated =
                        group.stream().anyMatch(damage -> damage.point().cycles() > 0);
                var look =
                        new Look(simulated ? Look.Trace.MEASURED : Look.Trace.MARKERS, series.size(), 0, series.size());
                series.add(new Chart.Series(
                        look,
                        IntStream.range(1, group.size())
                                .mapToObj(rank -> StudyChartBuilder.datum(
                                        plan, rank, group.get(rank).point(), quantity))
                                .toList()));
                if (!label.isEmpty()) {
                    keys.add(new Chart.Key(label, look));
                }
                group.get(0)
                        .point()
                        .value(quantity)
                        .ifPresent(value -> bounds.add(new Chart.Bound(
                                (label + " no failure").strip(),
                                value
                                        * plan.units()
                                                .factor(
                                                        quantity.metric(),
                                                        group.get(0).point().position()))));
            }
        }
        ShownUnit unit = StudyChartBuilder.unit(plan, quantities, series);
        return new Chart(
                        plan.title(),
                        Scale.of("Failure, from the worst", "", Scale.Kind.WHOLE),
                        StudyChartBuilder.heights(quantities, unit),
                        series,
                        keys,
                        bounds)
                .withHeightsTimes(unit.factor());
    }
}
