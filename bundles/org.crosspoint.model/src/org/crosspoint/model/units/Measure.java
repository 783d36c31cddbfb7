package org.crosspoint.model.units;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A unit, such as {@code ns} or {@code GB/s}: a factor, times seconds and bits to some powers. Cycles and flits are
 * what remains when a power is 0, so one formula converts between all of them.
 *
 * @param seconds 1 for a time in seconds, -1 for something per second, otherwise 0
 * @param bits 1 if it counts bits, otherwise 0
 */
public record Measure(String symbol, Dimension dimension, BigDecimal factor, int seconds, int bits) {
    public static final Measure CYCLES = new Measure("cycles", Dimension.TIME, BigDecimal.ONE, 0, 0);
    public static final Measure FLITS = new Measure("flits", Dimension.SIZE, BigDecimal.ONE, 0, 0);
    public static final Measure BITS = new Measure("b", Dimension.SIZE, BigDecimal.ONE, 0, 1);
    public static final Measure HERTZ = new Measure("Hz", Dimension.FREQUENCY, BigDecimal.ONE, -1, 0);
    public static final Measure PER_CYCLE = new Measure("/cycle", Dimension.RATE, BigDecimal.ONE, 0, 0);
    public static final Measure BYTES_PER_SECOND =
            new Measure("B/s", Dimension.DATA_RATE, BigDecimal.valueOf(Byte.SIZE), -1, 1);

    /** The unit that a symbol such as {@code ns}, {@code GiB} or {@code Gbit/s} stands for. */
    public static Optional<Measure> of(String symbol) {
        return Symbols.find(symbol);
    }

    /** The unit of a parameter, from the words of its annotation; empty if it has none that converts. */
    public static Optional<Measure> ofParameter(String unit) {
        return switch (unit) {
            case "cycles" -> Optional.of(CYCLES);
            case "flits" -> Optional.of(FLITS);
            case "bits" -> Optional.of(BITS);
            case "hertz" -> Optional.of(HERTZ);
            case "messages per cycle" -> Optional.of(PER_CYCLE);
            case "bytes per second" -> Optional.of(BYTES_PER_SECOND);
            default -> Optional.empty();
        };
    }

    /** Whether it is made of cycles and flits alone, and so has a meaning in any network. */
    public boolean isAbstract() {
        return seconds == 0 && bits == 0;
    }

    /** Whether a value converts between the two without a clock or width. */
    public boolean isMultipleOf(Measure other) {
        return dimension == other.dimension && seconds == other.seconds && bits == other.bits;
    }
}
