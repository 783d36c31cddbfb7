package org.crosspoint.chart;

import java.util.List;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Unit;

/**
 * What an axis measures.
 *
 * @param categories the labels of the values 0, 1, 2 and so on, if the kind is {@link Kind#CATEGORIES}
 */
public record Scale(String label, Kind kind, List<String> categories) {
    /** How values are spread along the axis. */
    public enum Kind {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        WHOLE,
        /** Linear from 0, and no further than 1 unless the data go there. */
        SHARE,
        LOGARITHMIC,
        CATEGORIES
    }

    public static Scale of(String name, String unit, Kind kind) {
        return new Scale(unit.isEmpty() ? name : name + " (" + unit + ")", kind, List.of());
    }

    public static Scale of(Metric metric) {
        return of(metric, metric.label(), metric.unit().symbol());
    }

    /** A share runs from 0 to 1 and needs no unit. */
    static Scale of(Metric metric, String name, String unit) {
        return metric.unit() == Unit.SHARE ? of(name, "", Kind.SHARE) : of(name, unit, Kind.LINEAR);
    }

    /** Where a value lies along the axis. */
    double place(double value) {
        return kind == Kind.LOGARITHMIC ? Math.log10(value) : value;
    }
}
