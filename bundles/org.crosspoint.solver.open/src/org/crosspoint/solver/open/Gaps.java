package org.crosspoint.solver.open;

/**
 * The gaps between the flits of a message, which decide how long after its header its tail arrives. They open where
 * messages share a link, and close while the header stands at a switch.
 */
final class Gaps {
    private Gaps() {}

    /** Carries the gaps of a station's inputs into it. Call it upstream first. */
    static void solve(Station station, double rate) {
        double declined = 0;
        double flits = station.lengths.mean() - 1;
        double foreign = station.isSource() ? station.companions : 0;
        double kept = 0;
        double inherited = 0;
        for (Turn turn : station.inputs) {
            Station before = turn.from;
            // Messages that come in by one link and leave by another one together stay as interleaved as they were.
            double together =
                    Math.min(before.interleaving * turn.togetherShare, flits * station.companions * turn.sameLinkShare);
            foreign += turn.ofOutput * station.companions * (1 - turn.sameLinkShare);
            kept += turn.ofOutput * together;
            declined += before.timing.pipelined() ? turn.ofOutput * declinedGrants(turn, rate) : 0;
            inherited += turn.ofOutput * surviving(turn) * (before.gaps() - together);
        }
        station.flitTime = 1 + declined;
        station.newGaps = flits * (foreign + declined * (1 + station.companions));
        station.interleaving = station.newGaps + kept;
        station.inheritedGaps = inherited;
        station.arbitration = foreign / 2 + declined * (1 + station.companions / 2);
        // Two messages that meet at a random offset overlap by half their length on average.
        station.gapSize = station.lengths.residual() + station.gaps() / 2;
        station.gapsOutlasting = Math.exp(-station.timing.allocation() / station.gapSize);
    }

    /**
     * An input passes one flit a cycle, so of two grants at once it declines one, and that output idles. Flits came in
     * one a cycle, so two can be ready only if contention has held up one of them.
     */
    private static double declinedGrants(Turn turn, double rate) {
        Station input = turn.from;
        double otherChannels = 1 - 1.0 / input.link.virtualChannels();
        double rivalGrants =
                Math.min(1, rate * input.linkFlits() * turn.to.flitTime) * (1 - turn.togetherShare) * otherChannels;
        double undisturbed = 1 / (1 + turn.to.companions * (1 - turn.sameLinkShare));
        return rivalGrants * (1 - undisturbed * undisturbed) / 2;
    }

    /** The share of a message's gaps that is left when its header moves on. */
    private static double surviving(Turn turn) {
        Station before = turn.from;
        return before.gapsOutlasting * before.gapSize / (before.gapSize + turn.wait + before.bufferWait);
    }
}
