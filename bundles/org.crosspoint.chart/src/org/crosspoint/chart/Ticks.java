package org.crosspoint.chart;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.crosspoint.model.value.Numbers;

/** The extent of an axis and its labelled places, in the units of {@link Scale#place}. */
record Ticks(double low, double high, SortedMap<Double, String> labels) {
    private static final double MARGIN = 0.025;

    /** For x: the data fill the axis. */
    static Ticks across(Scale scale, DoubleSummaryStatistics values, int room) {
        double low = values.getCount() == 0 ? 1 : values.getMin();
        double high = values.getCount() == 0 ? 2 : values.getMax();
        return switch (scale.kind()) {
            case CATEGORIES -> categories(scale.categories(), room);
            case LOGARITHMIC -> logarithmic(low, high, room);
            default -> {
                double span = high > low ? high - low : Math.max(Math.abs(high), 1e-9);
                double step = step(span / room, scale.kind() == Scale.Kind.WHOLE);
                yield linear(low - MARGIN * span, high + MARGIN * span, step);
            }
        };
    }

    /** For y: from 0, so that heights can be compared, to a little above the data. */
    static Ticks upward(Scale scale, DoubleSummaryStatistics values, int room) {
        double highest = values.getMax() > 0 ? values.getMax() : 1;
        double step = step(highest / room, false);
        double top = Math.ceil(highest * (1 + 2 * MARGIN) / step) * step;
        boolean share = scale.kind() == Scale.Kind.SHARE && highest <= 1 + MARGIN;
        return linear(0, share ? Math.min(top, 1 + 2 * MARGIN) : top, step);
    }

    /** The least of 1, 2 and 5 times a power of ten that is no less than the wanted step. */
    private static double step(double wanted, boolean whole) {
        double power = Math.pow(10, Math.floor(Math.log10(wanted)));
        double step = DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(candidate -> candidate >= wanted)
                .findFirst()
                .orElse(10 * power);
        return whole ? Math.max(1, step) : step;
    }

    private static Ticks linear(double low, double high, double step) {
        var labels = new TreeMap<Double, String>();
        var exactStep = new BigDecimal(Numbers.brief(step));
        for (long count = (long) Math.ceil(low / step); count * step <= high + 1e-9 * step; count++) {
            double value = exactStep.multiply(BigDecimal.valueOf(count)).doubleValue();
            labels.put(value, Numbers.exact(value));
        }
        return new Ticks(low, high, labels);
    }

    private static Ticks logarithmic(double least, double greatest, int room) {
        double decades = Math.log10(greatest / least);
        double low = Math.log10(least) - MARGIN * decades;
        double high = Math.log10(greatest) + MARGIN * decades;
        int[] factors = 3 * decades <= room ? new int[] {1, 2, 5} : new int[] {1};
        var labels = new TreeMap<Double, String>();
        for (int exponent = (int) Math.floor(low); exponent <= high; exponent += (int) Math.ceil(decades / room)) {
            for (int factor : factors) {
                double place = exponent + Math.log10(factor);
                if (place >= low && place <= high) {
                    labels.put(place, Numbers.brief(factor * Math.pow(10, exponent)));
                }
            }
        }
        return new Ticks(low, high, labels);
    }

    private static Ticks categories(List<String> names, int room) {
        var labels = new TreeMap<Double, String>();
        for (int index = 0; index < names.size(); index += 1 + names.size() / (3 * room)) {
            labels.put((double) index, names.get(index));
        }
        return new Ticks(-0.5, names.size() - 0.5, labels);
    }
}
