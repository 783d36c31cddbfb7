package org.crosspoint.diagram.style;

import java.math.BigDecimal;
import java.math.MathContext;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Unit;
import org.crosspoint.model.value.Numbers;

/** Figures as a diagram writes them. */
public final class ValueText {
    private ValueText() {}

    /** As few characters as will do, without the unit. Nothing is rounded to 0% or 100% that is not. */
    public static String label(Metric metric, double value) {
        if (metric.unit() != Unit.SHARE) {
            return digits(value, Math.abs(value) < 10 ? 2 : 3);
        }
        double percent = 100 * value;
        if (percent > 1e-7 && percent < 0.1) {
            return "<0.1%";
        }
        if (percent >= 99.5 && percent < 100 - 1e-7) {
            return ">99%";
        }
        return (Math.abs(percent) < 0.95 ? digits(Math.rint(10 * percent) / 10, 1) : "" + Math.round(percent)) + "%";
    }

    /** A difference with its sign. That of two shares is in percentage points. */
    static String change(Metric metric, double difference) {
        boolean share = metric.unit() == Unit.SHARE;
        double size = Math.abs(share ? Math.rint(1000 * difference) / 10 : difference);
        return size < 1e-9
                ? "±0"
                : (difference < 0 ? "-" : "+") + digits(size, size < (share ? 100 : 10) ? 2 : 3) + (share ? " pt" : "");
    }

    /** An end of a scale, which is round already. */
    static String limit(Metric metric, double value) {
        return metric.unit() == Unit.SHARE ? Numbers.brief(100 * value) + "%" : Numbers.brief(value);
    }

    /** Four digits, the interval if there is one, and the unit. */
    public static String full(Metric metric, Figures figures, Display display) {
        ShownUnit unit = display.unit(metric, figures.value(metric));
        boolean share = metric.unit() == Unit.SHARE;
        double factor = share ? 100 : unit.factor();
        Double halfWidth = figures.confidence().get(metric);
        String text = Numbers.brief(factor * figures.value(metric))
                + (halfWidth == null ? "" : " ± " + digits(factor * halfWidth, 2));
        return share ? text + "%" : (text + " " + unit.symbol()).strip();
    }

    private static String digits(double value, int count) {
        if (Math.abs(value) >= 1000 && Math.abs(value) < 1e6) {
            return Long.toString(Math.round(value));
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(count));
        return Numbers.exact(rounded.doubleValue());
    }
}
