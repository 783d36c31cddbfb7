package org.crosspoint.solver.open;

import java.util.Objects;

/** Messages that were dealt out over parallel links have come through one link before, and still keep that distance. */
final class ParallelLinks {
    private ParallelLinks() {}

    /** The share of the next station's messages that come by the other parallel links, yet from the same link as a turn's. */
    static double spacedShare(Turn turn, Station from, Loads loads) {
        if (from.parallel == 1 || from.isSource()) {
            return 0;
        }
        Station to = turn.to();
        double others = 0;
        for (Turn other : to.inputs) {
            Station twin = Objects.requireNonNull(other.from());
            others += twin.link != from.link && twin.link.from() == from.link.from() ? loads.flow(other) : 0;
        }
        Station entry = from.entry();
        double sameLink = 0;
        for (Turn earlier : entry.inputs) {
            double share = loads.flow(earlier) / loads.flow(entry);
            double pace = Objects.requireNonNull(earlier.from()).timing.flitTime() / to.timing.flitTime();
            sameLink += share * share * Math.min(1, pace);
        }
        return sameLink * others / loads.flow(to);
    }
}
