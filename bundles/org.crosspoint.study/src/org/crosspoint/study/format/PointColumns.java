package org.crosspoint.study.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.study.plan.Axis;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.result.Point;
import org.crosspoint.study.result.StudyResult;

/** The columns in which people read points, on a terminal, in a report or in the workbench. */
public final class PointColumns {
    private PointColumns() {}

    /** One column. Figures are aligned to the right. */
    public record Column(String heading, String unit, boolean isFigure, Function<Point, String> text) {}

    public static List<Column> of(StudyResult result, List<Quantity> quantities) {
        Plan plan = result.plan();
        var columns = new ArrayList<Column>();
        result.ranking()
                .ifPresent(ranking -> columns.add(new Column(
                        "rank",
                        "",
                        true,
                        point -> point.position().isIntact() ? "" : Integer.toString(ranking.rankOf(point)))));
        for (int index = 0; index < plan.axes().size(); index++) {
            int at = index;
            Axis axis = plan.axes().get(at);
            columns.add(new Column(
                    axis.name(),
                    "",
                    axis.role() == Axis.Role.PARAMETER,
                    point -> point.position().values().get(at)));
        }
        columns.add(new Column("solver", "", false, Point::solver));
        columns.add(new Column("status", "", false, point -> point.outcome().word()));
        if (plan.hasRequirements()) {
            columns.add(new Column(
                    "holds", "", false, point -> (point.holds() ? "yes" : "no") + (point.isUncertain() ? "?" : "")));
        }
        result.ranking()
                .ifPresent(ranking -> columns.add(new Column(
                        "change", "", true, point -> ranking.of(point).changeText())));
        for (Quantity quantity : quantities) {
            ShownUnit unit = result.tally().unit(quantity);
            columns.add(new Column(
                    quantity.toString(),
                    unit.label(),
                    true,
                    point -> point.text(quantity, unit.of(plan.units().factor(quantity.metric(), point.position())))));
        }
        result.ranking()
                .ifPresent(ranking -> columns.add(
                        new Column("note", "", false, point -> ranking.of(point).note())));
        return columns;
    }
}
