package org.crosspoint.solver.open;

import java.util.Objects;

/**
 * The gaps between the flits of a message at one station, which decide how long after its header its tail comes. They
 * open where messages share a link, and close while the header stands at a switch. The first three are the cycles of gap behind each flit.
 *
 * @param opened by messages from other inputs, and by declined grants
 * @param kept by messages that it was already interleaved with
 * @param inherited from earlier links, and filled by nobody here
 * @param declined the grants that an input could not take up, for each that it did
 * @param caughtUp the share that it has made up of the lag that slower links before it give its tail
 * @param arbitration the cycles that its header loses on the link, which no pause absorbs
 */
record Gaps(double opened, double kept, double inherited, double declined, double caughtUp, double arbitration) {
    static final int NUMBERS = 6;

    static Gaps read(double[] state, int at) {
        return new Gaps(state[at], state[at + 1], state[at + 2], state[at + 3], state[at + 4], state[at + 5]);
    }

    void write(double[] state, int at) {
        state[at] = opened;
        state[at + 1] = kept;
        state[at + 2] = inherited;
        state[at + 3] = declined;
        state[at + 4] = caughtUp;
        state[at + 5] = arbitration;
    }

    double lagLeft() {
        return Math.max(0, 1 - caughtUp);
    }

    double all() {
        return opened + kept + inherited;
    }

    /** Equation 17: carries the gaps of a station's inputs into it. */
    static Gaps at(Station station, Sweep sweep) {
        Loads loads = sweep.loads;
        LinkSharing sharing = sweep.service(station).sharing();

        double foreign = 0;
        double kept = 0;
        double inherited = 0;
        double declined = 0;
        double lag = 0;
        double loneLag = 0;
        for (Turn turn : station.inputs) {
            double share = loads.flow(turn) / loads.flow(station);
            Station from = turn.from();
            if (from == null) {
                // A sender makes one message a cycle, so it is only with their later flits that its messages meet.
                foreign += share
                        * (1
                                - loads.oneSender(station)
                                        / Math.max(1, loads.meanLength(station) * station.timing.flitTime()));
                continue;
            }
            double together = together(turn, from, sweep);
            foreign += share * (1 - alreadyShared(turn, from, loads));
            kept += share * together;
            inherited +=
                    share * surviving(turn, from, sweep) * (sweep.gaps(from).all() - together);
            declined += share * declinedGrants(turn, from, sweep);
            double brought = meanLag(turn, from, sweep);
            loneLag += share * meanLag(turn, from, 1, sweep);
            lag += share * (brought - closedLag(turn, from, brought, sweep));
        }
        double contested =
                station.timing.flitTime() * (sharing.companions() * foreign + declined * (1 + sharing.companions()));
        return new Gaps(
                contested * sharing.exposure(),
                kept,
                inherited,
                declined,
                loneLag > 0 ? Math.max(0, 1 - lag / loneLag) : 0,
                contested / 2);
    }

    /** Messages that come in by one link and leave by another one together stay as interleaved as they were. */
    static double together(Turn turn, Station from, Sweep sweep) {
        Loads loads = sweep.loads;
        Gaps before = sweep.gaps(from);
        LinkSharing sharing = sweep.service(turn.to()).sharing();
        double here = turn.to().timing.flitTime() * sharing.companions() * sharing.exposure();
        double brought = (before.opened + before.kept) * loads.flitsCrossing(turn) / loads.flits(from.wire);
        return turn.to().kind == Station.Kind.OUTPUT_BUFFER
                ? brought
                : Math.min(brought, here * alreadyShared(turn, from, loads));
    }

    /** The share of a message's companions that it has made room for on the link before. */
    private static double alreadyShared(Turn turn, Station from, Loads loads) {
        Station to = turn.to();
        if (from.kind == Station.Kind.OUTPUT_BUFFER) {
            double shared = 0;
            for (Turn earlier : from.inputs) {
                shared += loads.flow(earlier)
                        / loads.flow(from)
                        * alreadyShared(earlier, Objects.requireNonNull(earlier.from()), loads);
            }
            return Math.min(1, shared * from.timing.flitTime() / to.timing.flitTime());
        }
        double sameLink = loads.flitsCrossing(turn)
                / loads.flits(to.wire)
                * Math.min(1, from.timing.flitTime() / to.timing.flitTime());
        return Math.min(1, sameLink + CommonOrigin.spacedShare(turn, from, loads));
    }

    /** The mean length of all the gaps in a message that has any. Two that meet overlap by half their length. */
    static double size(Station station, Sweep sweep) {
        Loads loads = sweep.loads;
        return station.timing.flitTime() * loads.residualLength(station)
                + sweep.gaps(station).all() * (loads.meanLength(station) - 1) / 2;
    }

    /** The share of a message's gaps that is left when its header moves on. */
    static double surviving(Turn turn, Station from, Sweep sweep) {
        double size = size(from, sweep);
        double slower = Math.max(0, turn.to().timing.flitTime() - from.timing.flitTime());
        double standing = from.timing.allocation() + slower * (sweep.loads.meanLength(from) - 1);
        double waiting = sweep.frontWait(turn) + sweep.service(from).buffer().inside();
        // Only the flits that the buffer holds can close up behind a header that stands briefly.
        double inside = Math.min(1, from.timing.depth() / sweep.loads.meanLength(from));
        return (1 - inside * (1 - Math.exp(-standing / size))) * size / (size + waiting);
    }

    /**
     * Equation 16: an input passes one flit at a time, so of two grants at once it declines one, and that output idles.
     * Flits came in one by one, so two can be ready only if contention has held up one of them.
     */
    private static double declinedGrants(Turn turn, Station from, Sweep sweep) {
        Station to = turn.to();
        if (from.timing.portShare() == 0) {
            return 0;
        }
        Loads loads = sweep.loads;
        double crossing = Math.min(from.timing.flitTime(), to.timing.flitTime());
        double elsewhere = (loads.flits(from.wire) - loads.flitsCrossing(turn)) * crossing;
        double rivalGrants = Math.min(1, elsewhere * (1 + sweep.gaps(to).declined)) * from.timing.portShare();
        double foreign = sweep.service(to).sharing().companions() * (1 - alreadyShared(turn, from, loads));
        Service ahead = sweep.service(to);
        double waited = sweep.frontWait(turn)
                + sweep.service(from).buffer().inside()
                + ahead.buffer().overflow().mean();
        double late = foreign
                + sweep.gaps(to).declined * (1 + foreign)
                + waited / (to.timing.flitTime() * loads.meanLength(to));
        return Math.max(0, rivalGrants) * late / (1 + late) * crossing / to.timing.flitTime();
    }

    /** How much more slowly than the next station could take them the messages of a turn come. */
    static double meanLag(Turn turn, Station from, Sweep sweep) {
        return meanLag(turn, from, sweep.gaps(from).lagLeft(), sweep);
    }

    private static double meanLag(Turn turn, Station from, double lagLeft, Sweep sweep) {
        double lag = 0;
        for (int size = 0; size < sweep.loads.lengths().count(); size++) {
            double flow = sweep.loads.flow(turn, size);
            lag += flow > 0 ? flow * sweep.lone.lag(from, turn.to(), size, lagLeft) : 0;
        }
        return lag / sweep.loads.flow(turn);
    }

    /** What a tail that comes over slow links makes up while its header waits, as far as the buffer has room. */
    static double closedLag(Turn turn, Station from, double lag, Sweep sweep) {
        if (lag == 0) {
            return 0;
        }
        Buffer buffer = sweep.service(from).buffer();
        Delay waiting = Delay.sized(
                        sweep.frontWait(turn), sweep.service(turn.to()).waitSize())
                .plus(Delay.sized(buffer.inside(), buffer.waitSize()));
        double room = lag * Math.min(1, from.timing.depth() / sweep.loads.meanLength(from));
        return waiting.mean() - waiting.beyond(room).mean();
    }
}
