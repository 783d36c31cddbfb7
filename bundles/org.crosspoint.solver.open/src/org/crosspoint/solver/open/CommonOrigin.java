package org.crosspoint.solver.open;

import java.util.Objects;

/** Messages that have come through one link and then taken different ways still keep their distance where those meet. */
final class CommonOrigin {
    private CommonOrigin() {}

    /** The share of the next station's messages that come by other inputs, yet from the same link as a turn's. */
    static double spacedShare(Turn turn, Station from, Loads loads) {
        double pace = Math.min(1, from.timing.flitTime() / turn.to().timing.flitTime());
        return Math.max(overParallelLinks(turn, from, loads), pace * atDestination(turn.to(), loads));
    }

    /** The chance that two messages for a node are from one other node although they come by different inputs. */
    static double atDestination(Station station, Loads loads) {
        double different = station.isSink() ? loads.oneOrigin(station) : 0;
        if (different * station.inputs.size() <= 1) {
            return 0;
        }
        for (int i = 0; different > 0 && i < station.inputs.size(); i++) {
            double share = loads.flow(station.inputs.get(i)) / loads.flow(station);
            different -= share * share;
        }
        return Math.max(0, different);
    }

    private static double overParallelLinks(Turn turn, Station from, Loads loads) {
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
