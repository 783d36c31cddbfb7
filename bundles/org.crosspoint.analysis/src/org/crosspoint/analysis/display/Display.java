package org.crosspoint.analysis.display;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Unit;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.units.Measure;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Units;

/**
 * Chooses the units in which people read figures, for every table, chart, diagram and view. A network with a clock has
 * its times in ns or µs and its rates per µs; one without keeps cycles. Shares and counts are left as they are.
 */
public record Display(Units units) {
    /** For a network that has no clock. */
    public static final Display PLAIN = new Display(Units.NONE);

    private static final List<String> TIMES = List.of("ps", "ns", "\u00b5s", "ms", "s");
    private static final List<String> DATA_RATES = List.of("B/s", "kB/s", "MB/s", "GB/s", "TB/s");
    private static final int MICROSECONDS = 2;

    /** A time keeps its unit up to here, so that the latencies of one system are not split between two. */
    private static final double LONGEST = 10_000;

    public static Display of(Result result) {
        return new Display(result.units());
    }

    /** Whether figures stay in cycles. */
    public boolean isPlain() {
        return units.clock().isEmpty();
    }

    /** One figure in the unit that suits it, such as {@code 312.4 ns} or {@code 12.8 GB/s}. */
    public String text(Metric metric, double value) {
        return unit(metric, value).text(value);
    }

    /** A time that is given in cycles, for a sentence: {@code 20 ns}, or {@code 20 cycles} with no clock. */
    public String time(double cycles) {
        return unit(Unit.CYCLES, cycles).text(cycles);
    }

    /** Bytes a second, such as {@code 800 MB/s}. */
    public String dataRate(double bytesPerSecond) {
        return unit(Unit.BYTES_PER_SECOND, bytesPerSecond).text(bytesPerSecond);
    }

    /** Such as {@code 1.2 GHz, 128-bit flits}; empty if there is neither a clock nor a width. */
    public String clockAndWidth() {
        String clock = units.clock().stream()
                .mapToObj(hertz -> Amount.prefixed(hertz, Measure.HERTZ))
                .map(amount -> Numbers.exact(amount.number().doubleValue()) + " "
                        + amount.measure().symbol())
                .findFirst()
                .orElse("");
        String width = units.width().isPresent() ? units.width().getAsInt() + "-bit flits" : "";
        return clock + (clock.isEmpty() || width.isEmpty() ? "" : ", ") + width;
    }

    /** One unit for a column, an axis or a legend that holds these values. */
    public ShownUnit unit(Metric metric, DoubleStream values) {
        return unit(metric, values.filter(Double::isFinite).map(Math::abs).max().orElse(0));
    }

    /** One unit for a metric's figures at all these elements or flows. */
    public ShownUnit unit(Metric metric, Stream<Figures> figures) {
        return unit(metric, figures.flatMapToDouble(some -> some.get(metric).stream()));
    }

    /** The unit of each column of a table with these rows. */
    public Map<Metric, ShownUnit> units(List<Metric> columns, List<Figures> rows) {
        return columns.stream().collect(Collectors.toMap(metric -> metric, metric -> unit(metric, rows.stream())));
    }

    /** The factor that turns a figure in the cycles of another clock into one in the cycles of this. */
    public double factorFrom(Units other, Metric metric) {
        int power = switch (metric.unit()) {
            case CYCLES -> 1;
            case CYCLES_SQUARED -> 2;
            case CYCLES_CUBED -> 3;
            case PER_CYCLE -> -1;
            default -> 0;
        };
        return isPlain() || other.clock().isEmpty()
                ? 1
                : Math.pow(units.clock().getAsDouble() / other.clock().getAsDouble(), power);
    }

    /** The unit for figures of a metric that reach this value. */
    public ShownUnit unit(Metric metric, double largest) {
        return unit(metric.unit(), largest);
    }

    public ShownUnit unit(Unit unit, double largest) {
        double size = Math.abs(largest);
        if (unit == Unit.BYTES_PER_SECOND) {
            return dataRateUnit(size > 0 ? size : units.flitRate().orElse(0));
        }
        if (isPlain()) {
            return new ShownUnit(unit.symbol(), 1);
        }
        return switch (unit) {
            case CYCLES -> timeUnit(size, 1);
            case CYCLES_SQUARED -> timeUnit(Math.sqrt(size), 2);
            case CYCLES_CUBED -> timeUnit(Math.cbrt(size), 3);
            case PER_CYCLE -> rateUnit(size);
            default -> new ShownUnit(unit.symbol(), 1);
        };
    }

    private ShownUnit timeUnit(double cycles, int power) {
        int step = cycleIn(1) < 0.01 ? 0 : 1;
        while (step < TIMES.size() - 1 && Math.max(1, cycles) * cycleIn(step) >= LONGEST) {
            step++;
        }
        return new ShownUnit(TIMES.get(step) + (power == 1 ? "" : "^" + power), Math.pow(cycleIn(step), power));
    }

    private ShownUnit rateUnit(double perCycle) {
        int step = MICROSECONDS;
        while (step < TIMES.size() - 1 && perCycle > 0 && perCycle / cycleIn(step) < 0.01) {
            step++;
        }
        while (step > 0 && perCycle / cycleIn(step) >= 10 * LONGEST) {
            step--;
        }
        return new ShownUnit("per " + TIMES.get(step), 1 / cycleIn(step));
    }

    /** The length of a cycle in one of {@link #TIMES}. */
    private double cycleIn(int step) {
        return Math.pow(1000, TIMES.size() - 1 - step) / units.clock().orElseThrow();
    }

    private static ShownUnit dataRateUnit(double bytesPerSecond) {
        int step = 0;
        // What would be rounded to 1000 MB/s is 1 GB/s.
        while (step < DATA_RATES.size() - 1 && bytesPerSecond >= 999.95 * Math.pow(1000, step)) {
            step++;
        }
        return new ShownUnit(DATA_RATES.get(step), Math.pow(1000, -step));
    }
}
