package org.crosspoint.solver.wormhole;

/** How the messages of one input port use a channel, summed over message types. It is renewed in every iteration. */
final class InputPort {
    /** Messages per round trip of their classes. */
    double visits;

    double messageRate;
    double flitRate;

    /** The probability that one of them holds the channel. */
    double busy;

    /** The probability that one of their headers is on the channel before, bound for this one. */
    double headerWaiting;

    /** Eq. 6, first term: the rest of a message in service, times the probability of finding it. */
    double residual;

    /** Eq. 6, second term: the wait for the tail of the message ahead, which came through this port too. */
    double tailWait;

    /** Eq. 6, third term: the holding time of a waiting message, times the probability of finding it. */
    double queued;

    /** The holding times, weighted by visits. */
    double holdingByVisits;

    private double tailBusy;

    /**
     * Eq. 5 to 9 for one turn.
     *
     * @param companionLoad of the channel
     * @param upstreamTime for requests and replies, the header's whole time on the channel before
     */
    void measure(TurnSums sums, int turn, Messages[] messages, double companionLoad, double[] upstreamTime) {
        visits = 0;
        messageRate = 0;
        flitRate = 0;
        busy = 0;
        headerWaiting = 0;
        residual = 0;
        tailWait = 0;
        queued = 0;
        holdingByVisits = 0;
        tailBusy = 0;
        for (int direction = 0; direction < Messages.DIRECTIONS; direction++) {
            for (int type = 0; type < messages[direction].types() && sums.weight(turn, direction) > 0; type++) {
                add(
                        sums,
                        turn,
                        direction,
                        messages[direction].probability()[type],
                        messages[direction].flits()[type],
                        companionLoad,
                        upstreamTime[direction]);
            }
        }
        tailWait /= Math.max(Double.MIN_NORMAL, Math.max(tailBusy, 1 - (busy - tailBusy)));
        // Probabilities pass 1 only on the way to a solution; capping them keeps those steps finite.
        residual /= Math.max(1, busy);
        busy = Math.min(1, busy);
        queued /= Math.max(1, headerWaiting);
        headerWaiting = Math.min(1, headerWaiting);
    }

    /** Eq. 5 and 7: the mean time of a flit, counted from 0. It waits as its header does that many channels ahead. */
    static double flitTime(TurnSums sums, int turn, int weighting, int flit, double companionLoad) {
        return 1 + sums.delay(turn, weighting, flit) / sums.weight(turn, weighting) + (flit > 0 ? companionLoad : 0);
    }

    private void add(
            TurnSums sums,
            int turn,
            int direction,
            double probability,
            int flits,
            double companionLoad,
            double upstreamTime) {
        int byVisits = TurnSums.BY_VISITS + direction;
        int byThroughput = TurnSums.BY_THROUGHPUT + direction;
        double rate = probability * sums.weight(turn, byThroughput);
        // The flits whose header has already arrived are all alike.
        int delayed = Math.min(flits, sums.horizon());
        double holding = (flits - delayed) * (1 + companionLoad);
        busy += rate * holding;
        residual += rate * holding * holding / 2;
        for (int flit = delayed - 1; flit >= 0; flit--) {
            double time = flitTime(sums, turn, byVisits, flit, companionLoad);
            double use = rate * flitTime(sums, turn, byThroughput, flit, companionLoad);
            busy += use;
            residual += use * (time / 2 + holding);
            holding += time;
        }
        double tailUse = rate * flitTime(sums, turn, byThroughput, flits - 1, companionLoad);
        tailBusy += tailUse;
        tailWait += tailUse * flitTime(sums, turn, byVisits, flits - 1, companionLoad) / 2;
        headerWaiting += rate * upstreamTime;
        queued += rate * upstreamTime * holding;
        messageRate += rate;
        flitRate += rate * flits;
        visits += probability * sums.weight(turn, byVisits);
        holdingByVisits += probability * sums.weight(turn, byVisits) * holding;
    }
}
