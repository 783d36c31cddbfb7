package org.crosspoint.study.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.crosspoint.analysis.Quantity;

/**
 * One failure beside the network as it is, under the same workload, case and solver.
 *
 * @param intact the point at which nothing more has failed
 * @param measure the figure by which the two are compared
 */
public record Damage(Point point, Point intact, Quantity measure) {
    /** The worst first. Failures that do the same damage keep the order of the graph. */
    static final Comparator<Damage> WORST_FIRST = Comparator.comparing(Damage::severity)
            .thenComparingLong(damage -> -damage.impact().lostPairs())
            .thenComparingDouble(Damage::merit)
            .thenComparingInt(damage -> damage.point().index());

    /** Failures that are alike by symmetry give figures that differ only beyond these digits. */
    private static final MathContext ALIKE = new MathContext(7);

    private static final Impact UNKNOWN = Impact.withoutRoute(0, List.of(), "");

    /** What ranks before any figure does. A failure without an answer is not known to be harmless. */
    private enum Severity {
        DISCONNECTED,
        UNROUTABLE,
        DEADLOCK,
        SATURATED_WITHOUT_FIGURE,
        UNKNOWN,
        MEASURED
    }

    /** The label of what has failed. */
    public String failed() {
        return point.position().failed();
    }

    public boolean isIntact() {
        return point.position().isIntact();
    }

    public Impact impact() {
        return impactOf(point);
    }

    public boolean isRerouted() {
        return !impact().routing().isEmpty()
                && !impact().routing().equals(impactOf(intact).routing());
    }

    /** How the measure differs from that of the intact network, as a share of the latter. */
    public OptionalDouble change() {
        OptionalDouble after = point.value(measure);
        double before = intact.value(measure).orElse(0);
        return isIntact() || after.isEmpty() || before == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of((after.getAsDouble() - before) / Math.abs(before));
    }

    /** Such as {@code -12.5%}, or the empty string. */
    public String changeText() {
        return change().stream()
                .mapToObj(share ->
                        String.format(Locale.ROOT, "%+.1f%%", 100 * share).replaceAll("^.(0\\.0%)", "$1"))
                .findFirst()
                .orElse("");
    }

    /** What the figures do not tell, or the empty string. */
    public String note() {
        var notes = new ArrayList<String>();
        if (!impact().loss().isEmpty()) {
            notes.add(impact().loss());
        }
        if (isRerouted()) {
            notes.add("forces " + impact().routing() + " routing");
        }
        if (impact().canDeadlock()) {
            notes.add("can deadlock");
        }
        if (hasOtherSolver()) {
            notes.add("compared with another solver's figure");
        }
        return String.join("; ", notes);
    }

    boolean hasOtherSolver() {
        return change().isPresent() && !point.solver().equals(intact.solver());
    }

    static Impact impactOf(Point point) {
        return Objects.requireNonNullElse(point.impact(), UNKNOWN);
    }

    private Severity severity() {
        Outcome outcome = point.outcome();
        if (outcome == Outcome.DISCONNECTED || outcome == Outcome.UNROUTABLE) {
            return Severity.valueOf(outcome.name());
        }
        if (outcome == Outcome.DEADLOCKED
                || impact().canDeadlock() && !impactOf(intact).canDeadlock()) {
            return Severity.DEADLOCK;
        }
        if (point.value(measure).isPresent()) {
            return Severity.MEASURED;
        }
        return outcome == Outcome.SATURATED ? Severity.SATURATED_WITHOUT_FIGURE : Severity.UNKNOWN;
    }

    private double merit() {
        double value =
                BigDecimal.valueOf(point.value(measure).orElse(0)).round(ALIKE).doubleValue();
        return measure.metric().higherIsBetter() ? value : -value;
    }
}
