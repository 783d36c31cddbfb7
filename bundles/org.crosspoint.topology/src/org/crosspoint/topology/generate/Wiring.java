package org.crosspoint.topology.generate;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Harrison's eight delta topologies (section 2.1). A switch's row is made of its forward path descriptor, the outputs
 * taken to reach it, and its backward one; either may come first and either may be reversed.
 */
enum Wiring {
    BASELINE(true, false, false),
    REVERSE_BASELINE(false, false, false),
    OMEGA(false, false, true),
    REVERSE_OMEGA(true, false, true),
    CUBE(false, true, false),
    FLIP(true, true, false),
    MIRROR(true, true, true),
    REVERSE_MIRROR(false, true, true);

    private final boolean forwardFirst;
    private final boolean forwardReversed;
    private final boolean backwardReversed;

    Wiring(boolean forwardFirst, boolean forwardReversed, boolean backwardReversed) {
        this.forwardFirst = forwardFirst;
        this.forwardReversed = forwardReversed;
        this.backwardReversed = backwardReversed;
    }

    static List<String> words() {
        return Stream.of(values())
                .map(wiring -> wiring.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }

    static Wiring named(String word) {
        return values()[words().indexOf(word)];
    }

    /** The row of a switch. Each descriptor is a number below its count, in the radix. */
    int row(int forward, int forwardCount, int backward, int backwardCount, int radix) {
        int first = forwardReversed ? reverse(forward, forwardCount, radix) : forward;
        int second = backwardReversed ? reverse(backward, backwardCount, radix) : backward;
        return forwardFirst ? first * backwardCount + second : second * forwardCount + first;
    }

    private static int reverse(int number, int count, int radix) {
        int reversed = 0;
        for (int weight = 1; weight < count; weight *= radix) {
            reversed = reversed * radix + number / weight % radix;
        }
        return reversed;
    }
}
