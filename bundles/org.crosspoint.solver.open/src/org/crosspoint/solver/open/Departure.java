package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How the messages of a station leave its buffers, given what they meet at the next switch.
 *
 * @param stalls by size, the time for which a waiting header holds back its own tail
 * @param stall the same for all sizes together
 * @param lingering the time for which a channel stays held after the tail has entered
 * @param service the mean time for which a message takes the front of its buffer, or the credits if that is longer
 * @param added the time by which a message leaves the buffer more slowly than it entered
 * @param drained the mean time by which one leaves it faster
 * @param creditShortfall the part of the service that is only a wait for credits
 * @param ceiling the longest wait in the buffer that leaves the link alone
 */
record Departure(
        Delay[] stalls,
        Delay stall,
        Delay lingering,
        double service,
        Delay added,
        double drained,
        double creditShortfall,
        double ceiling) {

    /**
     * What a message of one size meets by one turn.
     *
     * @param header its header's wait for the next channel and link
     * @param all every delay to its tail's leaving that other traffic causes
     * @param stall the part of that which keeps its tail from entering
     * @param pace the time at the front of the buffer if it met nobody
     * @param kept the gaps that it takes along
     * @param closable those that a wait would close
     */
    private record Way(
            int size, double share, Delay header, Delay all, Delay stall, double pace, double kept, double closable) {
        /** The delays that come after its tail has entered. */
        Delay behindTail() {
            return all.thinned(all.mean() > 0 ? 1 - stall.mean() / all.mean() : 0);
        }
    }

    static Departure from(Station station, Sweep sweep) {
        List<Way> ways = waysOf(station, sweep);
        Delay[] stalls = stallsBySize(station, sweep.loads, ways);
        Delay stall = Delay.NONE;
        double front = 0;
        double credits = 0;
        double standing = 0;
        for (Way way : ways) {
            double stands = station.timing.allocation() + way.header.mean();
            stall = stall.or(way.stall, way.share);
            front += way.share * (way.pace + way.kept + way.all.mean());
            credits +=
                    way.share * station.timing.creditTime(sweep.loads.lengths().flits(way.size), stands);
            standing += way.share * stands;
        }
        if (station.timing.awaitsTailCredit()) {
            return new Departure(stalls, stall, untilTailCredit(station, sweep, ways), 0, Delay.NONE, 0, 0, 0);
        }
        double shortfall = Math.max(0, credits - front);
        Delay added = Delay.NONE;
        double drained = 0;
        for (Way way : ways) {
            double fixed = fixedExcess(station, sweep, way, shortfall, stall);
            Delay slower = slower(station, sweep, way, fixed);
            added = added.or(slower, way.share);
            drained += way.share
                    * Math.max(0, slower.mean() - fixed - way.behindTail().mean() + way.closable);
        }
        double ceiling = ceiling(station, sweep, shortfall, standing, stall);
        return new Departure(stalls, stall, Delay.NONE, Math.max(front, credits), added, drained, shortfall, ceiling);
    }

    private static Delay[] stallsBySize(Station station, Loads loads, List<Way> ways) {
        Delay[] stalls = new Delay[loads.lengths().count()];
        Arrays.fill(stalls, Delay.NONE);
        for (Way way : ways) {
            stalls[way.size] =
                    stalls[way.size].or(way.stall, way.share * loads.flow(station) / loads.flow(station, way.size));
        }
        return stalls;
    }

    /** How much longer a message takes to leave than to enter if it meets nobody; negative if it leaves faster. */
    private static double fixedExcess(Station station, Sweep sweep, Way way, double shortfall, Delay stall) {
        LinkTiming timing = station.timing;
        LoneMessages.Spans spans = sweep.lone.at(station, way.size);
        double length = sweep.loads.meanLength(station);
        double entering = timing.handover() + spans.mean() + timing.flitTime();
        // A source that takes its channels in turn leaves each buffer alone while it fills the others.
        double spaced = station.kind == Station.Kind.SERIAL_SOURCE
                ? (station.channels - 1) * (length * timing.flitTime() + stall.mean())
                : 0;
        double excess = way.pace + shortfall * sweep.loads.lengths().flits(way.size) / length - entering - spaced;
        return excess - Math.max(0, Math.min(excess, spans.spacing()));
    }

    /** The same with what it meets, less what only closes the gaps that it came with, and never negative. */
    private static Delay slower(Station station, Sweep sweep, Way way, double fixed) {
        Delay slower = fixed >= 0
                ? Delay.fixed(fixed).plus(way.behindTail())
                : way.behindTail().beyond(-fixed);
        return way.closable > 0
                ? slower.thinned(1 - way.closable / (Gaps.size(station, sweep) + way.closable + slower.size()))
                : slower;
    }

    private static List<Way> waysOf(Station station, Sweep sweep) {
        Loads loads = sweep.loads;
        var ways = new ArrayList<Way>();
        for (int size = 0; size < loads.lengths().count() && station.isSink(); size++) {
            if (loads.flow(station, size) > 0) {
                ways.add(new Way(
                        size,
                        loads.flow(station, size) / loads.flow(station),
                        Delay.NONE,
                        Delay.NONE,
                        Delay.NONE,
                        0,
                        0,
                        0));
            }
        }
        for (Turn turn : station.outputs) {
            double together = Gaps.together(turn, station, sweep);
            for (int size = 0; size < loads.lengths().count(); size++) {
                if (loads.flow(turn, size) > 0) {
                    ways.add(wayOf(station, turn, size, together, sweep));
                }
            }
        }
        return ways;
    }

    /** Equation 12: whatever stops the flits that are a bufferful or more ahead stops the tail, once its slack is used up. */
    private static Way wayOf(Station station, Turn turn, int size, double together, Sweep sweep) {
        Loads loads = sweep.loads;
        Station next = turn.to();
        Service ahead = sweep.service(next);
        Gaps gaps = sweep.gaps(next);
        int flits = loads.lengths().flits(size);
        double overlap = next.timing.flitTime() * loads.residualLength(next);
        Delay header = Delay.sized(sweep.frontWait(turn), ahead.waitSize())
                .plus(Delay.sized(gaps.arbitration(), next.timing.flitTime() / 2));
        Delay body = Delay.sized(gaps.opened() * (flits - 1), Math.max(overlap, gaps.opened() * (flits - 1) / 2));
        Delay pushedBack = ahead.buffer().overflow();
        Delay stalled = ahead.stall(size);
        double ownGaps =
                sweep.gaps(station).arbitration() + (sweep.gaps(station).all() - together) * (flits - 1);
        Delay stall = Delay.NONE;
        if (flits > station.timing.depth()) {
            LoneMessages.Spans spans = sweep.lone.at(station, size);
            double outside = 1 - station.timing.depth() / flits;
            stall = header.plus(body.thinned(outside))
                    .plus(pushedBack.thinned(flits > next.timing.depth() ? 1 : outside))
                    .plus(stalled.thinned(spans.inReach()))
                    .beyond(spans.slack() + ownGaps * (1 - outside));
        }
        double pace = station.timing.allocation() + sweep.lone.at(next, size).free() + next.timing.flitTime();
        return new Way(
                size,
                loads.flow(turn, size) / loads.flow(station),
                header,
                header.plus(body).plus(pushedBack).plus(stalled),
                stall,
                pace,
                together * (flits - 1),
                ownGaps);
    }

    private static Delay untilTailCredit(Station station, Sweep sweep, List<Way> ways) {
        LinkTiming timing = station.timing;
        Delay lingering = Delay.NONE;
        for (Way way : ways) {
            double behind =
                    Math.max(0, way.pace - sweep.lone.at(station, way.size).mean() - timing.flitTime());

            lingering = lingering.or(
                    Delay.fixed(timing.creditLoop() - timing.flitTime() + behind)
                            .plus(way.behindTail()),
                    way.share);
        }
        return lingering;
    }

    /** A tail can enter when the flit one bufferful ahead of it has left and its credit has come back. */
    private static double ceiling(Station station, Sweep sweep, double shortfall, double standing, Delay stall) {
        LinkTiming timing = station.timing;
        if (timing.depth() == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        Loads loads = sweep.loads;
        double length = loads.meanLength(station);
        double longShare = 0;
        double spareBufferfuls = 0;
        for (int size = 0; size < loads.lengths().count(); size++) {
            int flits = loads.lengths().flits(size);
            double last = flits - timing.refills(flits) * timing.depth();
            spareBufferfuls += flits > timing.depth()
                    ? loads.flow(station, size) / loads.flow(station) * (timing.depth() - last) / last
                    : 0;
            longShare +=
                    loads.lengths().flits(size) > timing.depth() ? loads.flow(station, size) / loads.flow(station) : 0;
        }
        double perFlitAhead = 0;
        for (Turn turn : station.outputs) {
            perFlitAhead += loads.flow(turn)
                    / loads.flow(station)
                    * (turn.to().timing.flitTime() + sweep.gaps(turn.to()).all());
        }
        double messagesAhead = Math.max(0, timing.depth() / length - 1);
        double inside = Math.min(length, timing.depth());
        double room = inside * (timing.flitTime() + sweep.gaps(station).all())
                + messagesAhead * (standing + length * Math.max(perFlitAhead, station.isSink() ? timing.flitTime() : 0))
                - timing.creditLoop()
                - Math.max(0, longShare * standing - stall.mean());
        return (messagesAhead + spareBufferfuls) * shortfall + Math.max(0, room);
    }
}
