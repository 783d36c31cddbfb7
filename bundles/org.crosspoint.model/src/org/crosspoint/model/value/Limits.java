package org.crosspoint.model.value;

import java.util.Locale;

/** Sizes past which input is refused, before anything is allocated for it. */
public final class Limits {
    public static final long FILE_BYTES = 256L << 20;
    public static final int ELEMENTS = 3_000_000;
    public static final int SWITCHES = 32_768;
    public static final int PROCESSORS = 8_192;
    public static final int LINKS = 262_144;
    public static final int TURNS = 300_000_000;
    public static final int TRANSACTIONS = 256;
    public static final int STREAMS = 4_096;
    public static final int CLASSES = 16;

    /** How many times faster than the network a link or switch may be, and how many times slower its clock. */
    public static final int SPEED_RATIO = 64;

    /** How many times less than the network's width, or than a flit a cycle, a link may carry. */
    public static final int NARROWING = 1_024;

    private Limits() {}

    /** Refuses a count above its limit; {@code what} is a plural noun. The count may be too large for a long. */
    public static void require(double count, long limit, String what) {
        if (count > limit) {
            String shown = count < 1e15 ? String.format(Locale.ROOT, "%,.0f", count) : Numbers.brief(count);
            throw new InputException(
                    String.format(Locale.ROOT, "%s %s are more than the limit of %,d.", shown, what, limit));
        }
    }
}
