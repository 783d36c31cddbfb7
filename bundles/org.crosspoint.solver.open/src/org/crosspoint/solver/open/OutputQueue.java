package org.crosspoint.solver.open;

/** A link of a switch that has no pipeline and unlimited buffers, where messages queue at the outputs. */
final class OutputQueue {
    private OutputQueue() {}

    /** The wait of an M/G/1 queue, less what the messages of each input have already waited for each other. */
    static void solve(Station station, double rate) {
        var service = new Delay(station.lengths.mean(), station.lengths.square());
        double arrivals = rate * station.linkFlits() / service.mean();
        station.holding = service.mean();
        station.channelLoad = arrivals * service.mean();
        station.channelWait = station.isSource() ? SourceQueue.wait(arrivals, service, station.burstiness) : 0;
        for (Turn turn : station.inputs) {
            turn.wait = wait(arrivals, service, station.burstiness)
                    - wait(arrivals * turn.sameLinkShare, service, station.burstiness);
            station.channelWait += turn.ofOutput * turn.wait;
        }
    }

    private static double wait(double arrivals, Delay service, double burstiness) {
        double work = service.square() + burstiness * service.mean() * service.mean();
        return arrivals * Math.max(0, work) / (2 * (1 - arrivals * service.mean()));
    }
}
