package org.crosspoint.solver.open;

/** The queue at a node, which sends one message at a time into its link. */
final class SourceQueue {
    private SourceQueue() {}

    /** Sets the wait and the load of a station that starts at a node. */
    static void solve(Station station, double rate) {
        double arrivals = rate * station.flow;
        Delay sending = new Delay(station.lengths.mean(), station.lengths.square())
                .plus(Delay.fixed(station.pauses))
                .plus(station.selfBlocking);
        Delay service = sending.plus(station.backPressure);
        station.holding = service.mean();
        station.channelLoad = arrivals * service.mean();
        station.allHeld = Math.pow(Math.min(1, station.channelLoad), station.channels);
        // Back-pressure comes in runs, which the formula does not see. It can only add to the total wait.
        station.channelWait = Math.max(
                wait(arrivals, service, station.burstiness),
                wait(arrivals, sending, station.burstiness) + station.unlimitedBufferWait - station.bufferWait);
    }

    /** The Pollaczek-Khinchine formula for one trial each cycle, scaled as in Kingman's for other arrivals. */
    static double wait(double arrivals, Delay service, double burstiness) {
        double load = arrivals * service.mean();
        double work = service.square() - service.mean() + burstiness * service.mean() * service.mean();
        return load < 1 ? arrivals * Math.max(0, work) / (2 * (1 - load)) : Double.POSITIVE_INFINITY;
    }
}
