package org.crosspoint.solver.open;

import org.crosspoint.model.Arbitration;

/**
 * How messages share a station's virtual channels and its link. The messages that hold a channel form a small closed
 * network of the link, which they share flit by flit, and of the time for which they hold it without sending. Its
 * throughput is the service rate of a birth-death chain whose further states are the messages that wait for a channel.
 *
 * @param companions the flits of others that the link carries for each of a message's own
 * @param exposure the share of those that delay it, rather than fit between its flits
 * @param allHeld the chance that every channel is held
 * @param interval the time between releases while they are
 * @param holding the mean time for which a message holds one
 * @param scv the squared coefficient of variation of that time
 * @param load the share of what the channels can serve that is asked for
 */
record LinkSharing(
        double companions, double exposure, double allHeld, double interval, double holding, double scv, double load) {
    private static final double ROUNDING = 1e-9;

    /**
     * Equations 9 and 10.
     *
     * @param stopped the time for which a message holds its channel because of what is ahead of it
     */
    static LinkSharing of(Station station, Sweep sweep, OtherLanes others, Delay stopped) {
        Loads loads = sweep.loads;
        Gaps gaps = sweep.gaps(station);
        double arrivals = loads.flow(station);
        double length = loads.meanLength(station);
        double flitTime = station.timing.flitTime() * (1 + gaps.declined());
        double sendingTime = length * flitTime;
        Delay lone = loneHolding(station, sweep);
        double pauses = Math.max(0, lone.mean() - length * station.timing.flitTime());
        boolean shared = station.kind != Station.Kind.OUTPUT_BUFFER;
        double unfilled = gaps.inherited() + (shared ? 0 : gaps.kept());
        double idle = station.timing.handover() + pauses + unfilled * (length - 1) + stopped.mean();
        // The oldest message goes through undisturbed, so of two that meet only one is delayed.
        double met = loads.seen(station) * (station.arbitration == Arbitration.OLDEST ? 0.5 : 1);
        double spare = pauses / (length * station.timing.flitTime());
        int servers = station.servers();

        double sending = 0;
        double weight = 1;
        double free = 0;
        double sumOfCompanions = 0;
        double interval = 0;
        double companions = 0;
        for (int held = 1; held <= servers; held++) {
            companions = shared ? others.companionsWith(sending * met) : 0;
            double exposed = companions * exposure(companions + gaps.declined(), spare, held - 1 + others.channels());
            double onLink = sendingTime + (length - 1) * flitTime * exposed;
            interval = Math.max(shared ? sendingTime * others.leastStretch(held) : 0, (idle + onLink) / held);
            sending = held - idle / interval;
            free += weight;
            sumOfCompanions += weight * companions;
            weight *= arrivals * interval;
        }
        double load = arrivals * interval;
        double allHeld = weight / (weight + free * Math.max(0, 1 - load));
        double mean = allHeld * companions + (1 - allHeld) * sumOfCompanions / free;
        double exposure = exposure(mean + gaps.declined(), spare, servers - 1 + others.channels());
        double holding = idle + sendingTime + ((length - 1) * exposure + 0.5) * flitTime * mean;
        double stretch = (1 + gaps.declined()) * (1 + companions * exposure);
        double cycle = servers * interval;
        double variance = lone.variance() * stretch * stretch + stopped.variance();
        return new LinkSharing(mean, exposure, allHeld, interval, holding, variance / (cycle * cycle), load);
    }

    /** The mean of what is left of an interval when a message comes. */
    double residual(double variability) {
        return interval * Math.max(0, 1 + scv + variability) / 2;
    }

    /** A message with pauses loses time only to the companions that do not fit into them. Their number is geometric. */
    private static double exposure(double companions, double spare, int most) {
        if (spare <= ROUNDING || companions <= 0) {
            return spare <= ROUNDING ? 1 : 0;
        }
        double ratio = companions / (1 + companions);
        double beyondAll = Math.pow(ratio, Math.max(1, most));
        return Math.max(0, (Math.pow(ratio, spare) - beyondAll) / (1 - beyondAll));
    }

    /** From a header's entering until the link has taken the tail, over the mix of lengths. */
    private static Delay loneHolding(Station station, Sweep sweep) {
        Loads loads = sweep.loads;
        double lagLeft = sweep.gaps(station).lagLeft();
        double mean = 0;
        double square = 0;
        for (int size = 0; size < loads.lengths().count(); size++) {
            LoneMessages.Spans spans = sweep.lone.at(station, size);
            double share = loads.flow(station, size) / loads.flow(station);
            double time = spans.free() + lagLeft * (spans.mean() - spans.free()) + station.timing.flitTime();
            mean += share * time;
            square += share * time * time;
        }
        return new Delay(mean, square);
    }
}
