package org.crosspoint.solver.open;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Tells which stations have the same equations: their own constants agree, and so do those of all that they depend on.
 * This is colour refinement, with a 64-bit hash for a colour.
 */
final class Likeness {
    /** Numbers count as equal to 9 digits, so that the order in which flows were summed does not part them. */
    private static final int IGNORED_BITS = 22;

    private final List<Station> stations;
    private final long[] ofTurns;
    private long[] colours;

    Likeness(List<Station> stations) {
        this.stations = stations;
        colours = new long[stations.size()];
        ofTurns = new long
                [stations.stream().mapToInt(station -> station.outputs.size()).sum()];
        for (Station station : stations) {
            colours[station.index] = constantsOf(station);
            for (Turn turn : station.outputs) {
                ofTurns[turn.index] = hash(turn.flow, turn.sameLinkShare, turn.togetherShare);
            }
        }
        int before = 0;
        for (int count = countColours(); count > before && count < colours.length; count = countColours()) {
            before = count;
            refine();
        }
    }

    long of(Station station) {
        return colours[station.index];
    }

    long of(Turn turn) {
        return mix(mix(of(turn.from), of(turn.to)), ofTurns[turn.index]);
    }

    private static long constantsOf(Station station) {
        LinkTiming timing = station.timing;
        Lengths lengths = station.lengths;
        return hash(
                station.channels,
                station.link.virtualChannels(),
                sumOverSiblings(station, sibling -> sibling.lane - station.lane),
                station.flow,
                station.burstiness,
                station.sameOrigin,
                timing.allocation(),
                timing.handover(),
                timing.creditLoop(),
                timing.depth(),
                timing.pipelined() ? 1 : 0,
                lengths.mean(),
                lengths.square(),
                lengths.longShare(),
                lengths.refills());
    }

    private void refine() {
        long[] refined = new long[colours.length];
        for (Station station : stations) {
            refined[station.index] = mix(
                    mix(mix(of(station), sum(station.inputs)), sum(station.outputs)),
                    sumOverSiblings(station, this::of));
        }
        colours = refined;
    }

    private static long sumOverSiblings(Station station, ToLongFunction<Station> value) {
        long sum = 0;
        for (Station sibling : station.siblings) {
            sum += value.applyAsLong(sibling);
        }
        return sum;
    }

    /** A sum does not depend on the order of the turns. */
    private long sum(List<Turn> turns) {
        long sum = 0;
        for (Turn turn : turns) {
            sum += of(turn);
        }
        return sum;
    }

    private int countColours() {
        long[] sorted = colours.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            count += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
        }
        return count;
    }

    private static long hash(double... values) {
        long hash = 0;
        for (double value : values) {
            hash = mix(hash, rounded(value));
        }
        return hash;
    }

    private static long rounded(double value) {
        return (Double.doubleToLongBits(value + 0.0) + (1L << IGNORED_BITS - 1)) >> IGNORED_BITS;
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
    private static long mix(long hash, long value) {
        long mixed = hash * 0x9e3779b97f4a7c15L + value;
        mixed = (mixed ^ mixed >>> 30) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
        return mixed ^ mixed >>> 31;
    }
}
