package org.crosspoint.solver.open;

/**
 * The gaps between the flits of a message, which decide how long after its header its tail arrives. They open where
 * messages share a link, and close while the header stands at a switch.
 */
final class Gaps {
    private Gaps() {}

    /** Carries the gaps of a station's inputs into it. Call it upstream first. */
    static void solve(Station station) {
        double flits = station.lengths.mean() - 1;
        double foreign = 0;
        double kept = 0;
        double inherited = 0;
        for (Turn turn : station.inputs) {
            Station before = turn.from;
            // Messages that come in by one link and leave by another one together stay as interleaved as they were.
            double together =
                    Math.min(before.interleaving * turn.togetherShare, flits * station.companions * turn.sameLinkShare);
            foreign += turn.ofOutput * station.companions * (1 - turn.sameLinkShare);
            kept += turn.ofOutput * together;
            inherited += turn.ofOutput * surviving(turn, before.gaps() - together);
        }
        station.newGaps = flits * foreign;
        station.interleaving = station.newGaps + kept;
        station.inheritedGaps = inherited;
        station.arbitration = foreign / 2;
    }

    /** Two messages that meet at a random offset overlap by half their length on average. */
    private static double surviving(Turn turn, double gaps) {
        if (gaps <= 0) {
            return 0;
        }
        Station before = turn.from;
        double size = before.lengths.square() / (2 * before.lengths.mean()) + gaps / 2;
        double standing = turn.wait + before.bufferWait;
        return gaps * Math.exp(-before.timing.allocation() / size) * size / (size + standing);
    }
}
