package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Tells which stations have the same equations, such as the mirror images of a link in a mesh, so that one of each is
 * solved. Their own constants agree, and so do those of all that they depend on. This is colour refinement, with a
 * 64-bit hash for a colour.
 */
final class Symmetry {
    /** Numbers count as equal to 9 digits, so that the order in which flows were summed does not part them. */
    private static final int IGNORED_BITS = 22;

    private final List<Station> solved = new ArrayList<>();
    private final int[] ofStation;
    private final int[] ofTurn;

    private Symmetry(Stations stations, long[] stationColours, long[] turnColours) {
        ofStation = new int[stations.count()];
        ofTurn = new int[stations.turnCount()];
        var firstStations = new HashMap<Long, Station>();
        var firstTurns = new HashMap<Long, Turn>();
        for (Station station : stations.inFlowOrder()) {
            Station first = firstStations.computeIfAbsent(stationColours[station.index], colour -> station);
            ofStation[station.index] = first.index;
            if (first == station) {
                solved.add(station);
            }
            for (Turn turn : station.inputs) {
                ofTurn[turn.index()] = firstTurns
                        .computeIfAbsent(turnColours[turn.index()], colour -> turn)
                        .index();
            }
        }
    }

    /** Every station is solved on its own. */
    static Symmetry none(Stations stations) {
        return new Symmetry(
                stations,
                LongStream.range(0, stations.count()).toArray(),
                LongStream.range(0, stations.turnCount()).toArray());
    }

    static Symmetry of(Stations stations, Loads loads) {
        long[] colours = new long[stations.count()];
        long[] constants = new long[stations.turnCount()];
        for (Station station : stations.inFlowOrder()) {
            colours[station.index] = constantsOf(station, loads);
            for (Turn turn : station.inputs) {
                constants[turn.index()] = rounded(loads.flitsCrossing(turn));
                for (int size = 0; size < loads.lengths().count(); size++) {
                    constants[turn.index()] = mix(constants[turn.index()], rounded(loads.flow(turn, size)));
                }
            }
        }
        long[] turns = new long[constants.length];
        int before = 0;
        for (int count = distinct(colours); count > before && count < colours.length; count = distinct(colours)) {
            before = count;
            colourTurns(stations, colours, constants, turns);
            colours = refined(stations, colours, turns);
        }
        colourTurns(stations, colours, constants, turns);
        return new Symmetry(stations, colours, turns);
    }

    /** One of each kind, in the order of flow. */
    List<Station> stations() {
        return solved;
    }

    /** The index of the station that is solved in place of one. */
    int of(Station station) {
        return ofStation[station.index];
    }

    int of(Turn turn) {
        return ofTurn[turn.index()];
    }

    private static long constantsOf(Station station, Loads loads) {
        LinkTiming timing = station.timing;
        long hash = hash(
                station.channels,
                station.parallel,
                station.kind.ordinal(),
                station.arbitration.getValue(),
                station.plane.index(),
                station.wire.stations().indexOf(station),
                timing.flitTime(),
                timing.allocation(),
                timing.handover(),
                timing.creditLoop(),
                timing.depth(),
                timing.portShare(),
                timing.awaitsTailCredit() ? 1 : 0,
                loads.variability(station),
                loads.oneSender(station),
                loads.oneOrigin(station),
                loads.seenAmongRivals(station),
                loads.replyShare(station));
        for (int line = 0; line < station.lines(); line++) {
            WaitingLine.Demand demand = loads.demand(station, line, 1);
            hash = mix(hash, hash(demand.load(), demand.openLoad(), demand.seen(), demand.service()));
        }
        return hash;
    }

    private static void colourTurns(Stations stations, long[] colours, long[] constants, long[] turns) {
        for (Station station : stations.inFlowOrder()) {
            for (Turn turn : station.inputs) {
                Station from = turn.from();
                long ends = mix(from == null ? 0 : colours[from.index], colours[station.index]);
                turns[turn.index()] = mix(ends, constants[turn.index()]);
            }
        }
    }

    /** A sum does not depend on the order of its terms. */
    private static long[] refined(Stations stations, long[] colours, long[] turns) {
        long[] refined = new long[colours.length];
        for (Station station : stations.inFlowOrder()) {
            long inputs = 0;
            long outputs = 0;
            long siblings = 0;
            for (Turn turn : station.inputs) {
                inputs += turns[turn.index()];
            }
            for (Turn turn : station.outputs) {
                outputs += turns[turn.index()];
            }
            for (Station sibling : station.wire.stations()) {
                siblings += colours[sibling.index];
            }
            refined[station.index] = mix(mix(mix(colours[station.index], inputs), outputs), siblings);
        }
        return refined;
    }

    private static int distinct(long[] colours) {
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
