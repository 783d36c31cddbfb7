package org.crosspoint.solver.open;

import java.util.List;
import org.crosspoint.analysis.solver.Run;

/** Solves the stations together: waits backwards along the channel dependencies, and gaps forwards. */
final class Equilibrium {
    private static final int MOST_SWEEPS = 2000;
    private static final double TOLERANCE = 1e-6;

    private final List<Station> stations;
    private final boolean outputQueued;
    private final Run run;
    int sweeps;

    Equilibrium(List<Station> stations, boolean outputQueued, Run run) {
        this.outputQueued = outputQueued;
        this.stations = stations;
        this.run = run;
        for (int i = stations.size() - 1; i >= 0; i--) {
            Buffers.pace(stations.get(i));
        }
    }

    /** Leaves the stations in their steady state at a rate, and says whether they settled. */
    boolean settle(double rate) {
        stations.forEach(Station::empty);
        if (outputQueued) {
            stations.forEach(station -> OutputQueue.solve(station, rate));
            return true;
        }
        for (int sweep = 0; sweep < MOST_SWEEPS && rate > 0; sweep++) {
            if (sweep(rate) < TOLERANCE) {
                return true;
            }
        }
        return rate == 0;
    }

    /** Whether no message uses the network. */
    boolean isEmpty() {
        return stations.isEmpty();
    }

    double saturationRate() {
        double high =
                1 / stations.stream().mapToDouble(Station::linkFlits).max().orElseThrow();
        double low = 0;
        for (int i = 0; i < 10; i++) {
            double rate = (low + high) / 2;
            settle(rate);
            if (critical().load() < 1) {
                low = rate;
            } else {
                high = rate;
            }
        }
        return (low + high) / 2;
    }

    /** The station that is nearest to its limit. */
    Station critical() {
        Station found = stations.get(0);
        for (Station station : stations) {
            found = station.load() > found.load() ? station : found;
        }
        return found;
    }

    private double sweep(double rate) {
        run.checkCancelled();
        sweeps++;
        double change = 0;
        for (int i = stations.size() - 1; i >= 0; i--) {
            Station station = stations.get(i);
            double before = station.holding;
            Buffers.solve(station, rate);
            if (station.isSource()) {
                SourceQueue.solve(station, rate);
            } else {
                LinkSharing.solve(station, rate);
            }
            change = Math.max(change, Math.abs(station.holding - before) / station.holding);
        }
        stations.forEach(Gaps::solve);
        return change;
    }
}
