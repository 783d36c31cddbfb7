package org.crosspoint.solver.open;

/**
 * How messages share a station's virtual channels and its link. The messages that hold a channel form a small closed
 * network of the link, which they share flit by flit, and of the time for which they hold it without sending. Its
 * throughput is the service rate of a birth-death chain whose further states are the messages that wait for a channel.
 */
final class LinkSharing {
    private LinkSharing() {}

    /** Sets the companions, the holding time, the load and the wait of each turn into a station between two buffers. */
    static void solve(Station station, double rate) {
        double arrivals = rate * station.flow;
        double length = station.lengths.mean();
        Delay blocked = station.selfBlocking.plus(station.backPressure);
        double idle = station.timing.handover() + station.pauses + station.inheritedGaps + blocked.mean();
        double otherLane = otherLaneCompanions(station, rate);

        double sending = 0;
        double weight = 1;
        double free = 0;
        double companions = 0;
        double interval = 0;
        double others = 0;
        for (int held = 1; held <= station.channels; held++) {
            others = sending;
            // Mean value analysis: each companion puts a flit into every gap of the message.
            double onLink = station.flitTime * (length + (length - 1) * (others + otherLane));
            interval = Math.max(station.flitTime * length, (idle + onLink) / held);
            sending = held - idle / interval;
            free += weight;
            companions += weight * others;
            weight *= arrivals * interval;
        }
        station.channelLoad = Math.max(arrivals * interval, rate * station.linkFlits() * station.flitTime);
        double spare = Math.max(0, 1 - arrivals * interval);
        station.allHeld = weight / (weight + free * spare);
        station.companions = otherLane + station.allHeld * others + (1 - station.allHeld) * companions / free;
        station.holding = idle + station.flitTime * (length + (length - 0.5) * station.companions);

        double mean = station.channels * interval;
        double stretch = station.flitTime * (1 + others + otherLane);
        double variance = station.lengths.variance() * stretch * stretch + blocked.variance();
        if (station.isSource()) {
            Delay service = new Delay(interval, interval * interval * (1 + variance / (mean * mean)));
            station.channelWait =
                    SourceQueue.wait(arrivals, service, station.burstiness) * station.allHeld / (arrivals * interval);
        } else {
            waitForChannels(station, rate, interval, variance / (mean * mean));
        }
    }

    /** By Little's law, the messages of the link's other lanes that are sending. */
    private static double otherLaneCompanions(Station station, double rate) {
        double companions = 0;
        for (int i = 0; i < station.siblings.size(); i++) {
            Station other = station.siblings.get(i);
            companions += Math.min(other.channels, rate * other.flits() * other.flitTime * (1 + other.companions));
        }
        return companions;
    }

    /**
     * A header never waits for messages that came in by its own input. One that reaches the front at a random moment
     * waits for the rest of the current interval and for the headers that are waiting. One that directly follows a
     * message to the same output waits for all who came while that message was at the front.
     *
     * @param interval the time between releases while every channel is held
     * @param scv of the holding time
     */
    private static void waitForChannels(Station station, double rate, double interval, double scv) {
        double cycle = station.channels * interval + station.runBackPressure;
        double load = Math.min(1, rate * station.flow * cycle / station.channels);
        double crowding = load > 0 ? station.allHeld / load : 0;
        // Bursts make a header arrive early in an interval, but at most at its start.
        double residual = interval * (1 + Math.min(1, station.burstiness) + scv) / 2;

        // Each wait is linear in the mean of them all, which gives that mean in closed form.
        double constant = 0;
        double slope = 0;
        double waiting = 0;
        for (Turn turn : station.inputs) {
            double own = turn.ownShare;
            double following = turn.from.bufferBusy * turn.ofInput;
            double scale = 1 / (1 + load * ((1 - following) * own - following * crowding * (1 - own)));
            turn.waitConstant = station.allHeld * (1 - own) * ((1 - following) * residual + following * cycle) * scale;
            turn.waitSlope = (1 - following) * load * scale;
            constant += turn.ofOutput * turn.waitConstant;
            slope += turn.ofOutput * turn.waitSlope;
            waiting += turn.ofOutput * station.allHeld * (1 - own);
        }
        double mean = constant > 0 ? constant / Math.max(Double.MIN_NORMAL, 1 - slope) : 0;
        for (Turn turn : station.inputs) {
            turn.wait = turn.waitConstant + turn.waitSlope * mean;
        }
        station.channelWait = mean;
        // The residual of a gamma time has a second moment of (4/3)(1 + 2 scv)/(1 + scv) times its squared mean.
        double conditional = waiting > 0 ? mean / waiting : 0;
        double rest = Math.min(conditional, residual);
        station.channelWaitSize = conditional > 0
                ? conditional - rest * rest * (1 - 2.0 / 3 * (1 + 2 * scv) / (1 + scv)) / conditional
                : 0;
    }
}
