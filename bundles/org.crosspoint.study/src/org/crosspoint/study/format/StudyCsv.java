package org.crosspoint.study.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.model.value.Units;
import org.crosspoint.report.Csv;
import org.crosspoint.report.TextTable;
import org.crosspoint.study.plan.Axis;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.result.Point;
import org.crosspoint.study.result.Ranking;
import org.crosspoint.study.result.StudyResult;
import org.crosspoint.study.result.Tally;

/** One row for each point and one column for each parameter and metric. It has no timings, so equal runs give equal files. */
public final class StudyCsv {
    private static final String HALF_WIDTH = "_ci95";

    private static final String GIVEN = "_given";

    private final Plan plan;
    private final List<String> scales;
    private final Tally tally;
    private final Optional<Ranking> ranking;
    private final List<Quantity> quantities;

    private StudyCsv(StudyResult result) {
        plan = result.plan();
        tally = result.tally();
        ranking = result.ranking();
        quantities = tally.quantities();
        scales = Stream.of("clock", "width")
                .filter(name -> plan.units().areUsed()
                        && plan.axes().stream().noneMatch(axis -> axis.name().equals(name)))
                .toList();
    }

    public static void write(StudyResult result, Writer out) throws IOException {
        var columns = new StudyCsv(result);
        var csv = new Csv(out);
        csv.row(columns.headings());
        for (Point point : (Iterable<Point>) result.answer()::iterator) {
            csv.row(columns.cells(point));
        }
    }

    private List<String> headings() {
        var row = new ArrayList<String>();
        plan.axes().forEach(axis -> row.add(axis.name()));
        row.addAll(List.of("solver", "status"));
        if (plan.hasRequirements()) {
            row.add("holds");
        }
        ranking.ifPresent(unused -> row.addAll(DamageFields.HEADINGS));
        for (Quantity quantity : quantities) {
            row.add(quantity.toString());
            if (tally.hasConfidence(quantity)) {
                row.add(quantity + HALF_WIDTH);
            }
        }
        row.addAll(List.of("bottleneck", "warnings"));
        row.addAll(scales);
        plan.axes().stream().filter(Axis::hasUnits).forEach(axis -> row.add(axis.name() + GIVEN));
        return row;
    }

    private List<Object> cells(Point point) {
        var row = new ArrayList<Object>();
        for (int axis = 0; axis < plan.axes().size(); axis++) {
            String value = point.position().values().get(axis);
            OptionalDouble number = plan.units().plainValue(axis, point.position());
            row.add(number.isPresent() ? number : value);
        }
        row.addAll(List.of(point.solver(), point.outcome().word()));
        if (plan.hasRequirements()) {
            row.add(point.holds());
        }
        ranking.ifPresent(ranked -> row.addAll(DamageFields.cells(ranked, point)));
        for (Quantity quantity : quantities) {
            row.add(point.value(quantity));
            if (tally.hasConfidence(quantity)) {
                row.add(point.halfWidth(quantity));
            }
        }
        Bottleneck bottleneck = point.bottleneck();
        row.add(bottleneck == null ? "" : bottleneck.element().name());
        row.add(Stream.concat(
                        point.warnings().stream(),
                        point.notModelled().stream().map(omission -> "Not modelled: " + omission))
                .map(TextTable::oneLine)
                .collect(Collectors.joining(" ")));
        Units units = plan.units().at(point.position());
        scales.forEach(name -> row.add(
                name.equals("clock")
                        ? units.clock()
                        : units.width().stream().asDoubleStream().findFirst()));
        IntStream.range(0, plan.axes().size())
                .filter(axis -> plan.axes().get(axis).hasUnits())
                .forEach(axis -> row.add(point.position().values().get(axis)));
        return row;
    }
}
