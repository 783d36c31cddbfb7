package org.crosspoint.solver.open;

/**
 * What a message of a station meets at the next switch, as a mean over its outputs.
 *
 * @param channelWait the wait for a virtual channel
 * @param all every delay to its tail's leaving the buffer that other traffic causes
 * @param beforeTail the part of that which stops flits a bufferful or more ahead of the tail
 * @param pauses for credits, on the next link
 * @param gaps between its flits on the next link
 * @param keptGaps the part of those that it brings along
 */
record Ahead(double channelWait, Delay all, Delay beforeTail, double pauses, double gaps, double keptGaps) {
    static Ahead of(Station station) {
        double reach = station.lengths.reach();
        double flitsAhead = Math.max(0, 1 - station.timing.depth() / station.lengths.mean());
        double wait = 0;
        double all = 0;
        double allSquare = 0;
        double early = 0;
        double earlySquare = 0;
        double pauses = 0;
        double gaps = 0;
        double newGaps = 0;
        for (Turn turn : station.outputs) {
            Station next = turn.to;
            Delay header = Delay.sized(turn.wait, next.channelWaitSize);
            Delay slowed = Delay.sized(next.newGaps + next.arbitration, next.lengths.residual());
            Delay total = header.plus(slowed).plus(next.selfBlocking).plus(next.backPressure);
            wait += turn.ofInput * turn.wait;
            all += turn.ofInput * total.mean();
            allSquare += turn.ofInput * total.square();
            pauses += turn.ofInput * next.pauses;
            gaps += turn.ofInput * next.gaps();
            newGaps += turn.ofInput * next.newGaps;
            if (reach > 0) {
                double inReach = next.horizon > 0 ? Math.min(1, (reach - 1) / next.horizon) : 0;
                Delay beforeTail = header.plus(slowed.thinned(flitsAhead)).plus(next.selfBlocking.thinned(inReach));
                early += turn.ofInput * beforeTail.mean();
                earlySquare += turn.ofInput * beforeTail.square();
            }
        }
        return new Ahead(wait, new Delay(all, allSquare), new Delay(early, earlySquare), pauses, gaps, gaps - newGaps);
    }
}
