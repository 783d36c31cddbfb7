package org.crosspoint.study.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.Condition;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.units.Measure;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.model.value.Units;

/**
 * The clock and width at each point of a study. A study may vary them, so that a cycle is not the same time at every
 * point; its figures are then brought to one clock before people compare them.
 */
public final class PointUnits {
    private static final Parameter CLOCK = new Parameter(XpnetPackage.Literals.NETWORK__CLOCK);
    private static final Parameter WIDTH = new Parameter(XpnetPackage.Literals.NETWORK__WIDTH);

    private static final double ROUNDING = 1e-9;

    private final Plan plan;
    private final Units ofNetwork;
    private final List<Position> corners;
    private final Display display;
    private final boolean used;

    PointUnits(Plan plan, Units ofNetwork) {
        this.plan = plan;
        this.ofNetwork = ofNetwork;
        corners = Stream.concat(ofEachCase(false), ofEachCase(true)).toList();
        display = corners.stream().allMatch(position -> at(position).clock().isPresent())
                ? new Display(at(corners.get(0)))
                : Display.PLAIN;
        used = corners.stream().anyMatch(position -> !at(position).equals(Units.NONE));
    }

    /** How the study's figures are shown: in cycles, unless every point has a clock. */
    public Display display() {
        return display;
    }

    /** Whether some point has a clock or a width. */
    public boolean areUsed() {
        return used;
    }

    /** A condition's bound in the cycles of {@link #display}; empty if that differs from point to point. */
    public OptionalDouble bound(Condition condition) {
        Metric metric = condition.quantity().metric();
        double[] bounds = corners.stream()
                .mapToDouble(position -> condition.boundIn(at(position)) * factor(metric, position))
                .toArray();
        return DoubleStream.of(bounds).allMatch(bound -> Math.abs(bound - bounds[0]) <= ROUNDING * Math.abs(bound))
                ? OptionalDouble.of(bounds[0])
                : OptionalDouble.empty();
    }

    /** @throws InputException if a condition or a varied value has a unit that some points have no clock or width for */
    void check() {
        for (Position position : corners) {
            plan.conditions().forEach(condition -> condition.boundIn(at(position)));
            for (int index = 0; index < plan.axes().size(); index++) {
                Axis axis = plan.axes().get(index);
                Optional<Amount> value = Amount.find(position.values().get(index));
                try {
                    if (axis.hasUnits() && value.isPresent()) {
                        value.get().in(Measure.ofParameter(axis.unit()).orElseThrow(), at(position));
                    }
                } catch (InputException e) {
                    throw new InputException("Cannot vary " + axis.name() + ": " + e.getMessage() + ".", e);
                }
            }
        }
    }

    public Units at(Position position) {
        OptionalDouble clock = ofNetwork.clock();
        OptionalInt width = ofNetwork.width();
        for (Setting setting : plan.situation(position).settings()) {
            try {
                if (setting.name().equals(CLOCK.name())) {
                    clock = CLOCK.parse(setting.value()) instanceof Double hertz
                            ? OptionalDouble.of(hertz)
                            : OptionalDouble.empty();
                } else if (setting.name().equals(WIDTH.name())) {
                    width = WIDTH.parse(setting.value()) instanceof Integer bits
                            ? OptionalInt.of(bits)
                            : OptionalInt.empty();
                }
            } catch (InputException e) {
                // Such a point fails with this message, and has no figures to show.
                continue;
            }
        }
        return new Units(clock, width);
    }

    /** The factor that brings a figure of a point to the cycles of {@link #display}. */
    public double factor(Metric metric, Position position) {
        return display.isPlain() ? 1 : display.factorFrom(at(position), metric);
    }

    /** The value of an axis at a point, as scripts read it: in cycles, flits, bits, hertz or bytes a second. */
    public OptionalDouble plainValue(int axisIndex, Position position) {
        Axis axis = plan.axes().get(axisIndex);
        String value = position.values().get(axisIndex);
        if (!axis.hasUnits()) {
            return axis.number(value);
        }
        try {
            Measure plain = Measure.ofParameter(axis.unit()).orElseThrow();
            return OptionalDouble.of(Amount.parse(value, plain, axis.name())
                    .in(plain, at(position))
                    .doubleValue());
        } catch (InputException e) {
            // A word such as unlimited, or the value of a point that failed.
            return OptionalDouble.empty();
        }
    }

    /** The first or the last point of each case. Between them they have every clock that matters. */
    private Stream<Position> ofEachCase(boolean last) {
        List<Axis> axes = plan.axes();
        int cases = axes.stream()
                .filter(axis -> axis.role() == Axis.Role.CASE)
                .mapToInt(axis -> axis.values().size())
                .findFirst()
                .orElse(1);
        return IntStream.range(0, cases)
                .mapToObj(index -> new Position(
                        axes.stream()
                                .map(axis -> axis.values()
                                        .get(
                                                axis.role() == Axis.Role.CASE
                                                        ? index
                                                        : last ? axis.values().size() - 1 : 0))
                                .toList(),
                        0));
    }
}
