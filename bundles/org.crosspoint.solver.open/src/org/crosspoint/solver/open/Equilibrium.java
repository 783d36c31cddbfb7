package org.crosspoint.solver.open;

import java.util.List;
import org.crosspoint.analysis.numerics.OneWayFlows;
import org.crosspoint.analysis.solver.Run;

/** Solves the stations together: waits backwards along the channel dependencies, and gaps forwards. */
final class Equilibrium {
    private static final int MOST_SWEEPS = 2000;
    private static final double TOLERANCE = 1e-5;

    private static final double SEARCH_PRECISION = 0.01;
    private static final double FINE_PRECISION = 1e-4;

    /** A trial rate counts as steady once a sweep changes little beside the room that is left. */
    private static final double SETTLED_SHARE = 0.1;

    private final List<Station> stations;
    private final boolean outputQueued;
    private final Run run;

    Equilibrium(List<Station> stations, boolean outputQueued, Run run) {
        this.outputQueued = outputQueued;
        this.stations = stations;
        this.run = run;
        for (int i = stations.size() - 1; i >= 0; i--) {
            Buffers.pace(stations.get(i));
        }
    }

    /** Leaves the stations in their steady state at a rate, and says whether they settled or are overloaded. */
    boolean settle(double rate) {
        stations.forEach(Station::empty);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (rate == 0 || sweep(rate) < TOLERANCE) {
                return true;
            }
        }
        return isOverloaded();
    }

    boolean isOverloaded() {
        return OneWayFlows.saturates(critical().load());
    }

    /** Whether no message uses the network. */
    boolean isEmpty() {
        return stations.isEmpty();
    }

    /**
     * The rate at which the first station reaches its limit, by bisection. Blocking feeds on itself there, so the load
     * rises like a cliff and nothing faster is safe. Each trial starts from the last steady state, which lies below it.
     */
    double saturationRate() {
        double high =
                1 / stations.stream().mapToDouble(Station::linkFlits).max().orElseThrow();
        double low = 0;
        double lowLoad = 0;
        double highLoad = 1;
        while (high - low > SEARCH_PRECISION * high) {
            double rate = (low + high) / 2;
            double load = peakLoadAt(rate);
            if (load < 1) {
                low = rate;
                lowLoad = load;
                stations.forEach(Station::remember);
            } else {
                high = rate;
                highLoad = load;
                stations.forEach(Station::recall);
            }
        }
        return low + (high - low) * (1 - lowLoad) / (highLoad - lowLoad);
    }

    /** The highest steady rate below one that is not, to four digits. It is slow, because each trial must settle. */
    double steadyRateBelow(double overloading) {
        double high = overloading;
        double low = high * (1 - SEARCH_PRECISION);
        while (low > FINE_PRECISION * overloading && !isSteadyAt(low)) {
            double step = high - low;
            high = low;
            low = Math.max(0, low - 2 * step);
        }
        while (high - low > FINE_PRECISION * overloading) {
            double rate = (low + high) / 2;
            if (isSteadyAt(rate)) {
                low = rate;
            } else {
                high = rate;
            }
        }
        return low;
    }

    private boolean isSteadyAt(double rate) {
        return settle(rate) && !isOverloaded();
    }

    /** Sweeps only until it is clear on which side of 1 the highest load will end. */
    private double peakLoadAt(double rate) {
        double load = 0;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double change = sweep(rate);
            load = critical().load();
            if (load >= 1 || change < Math.max(TOLERANCE, SETTLED_SHARE * (1 - load))) {
                break;
            }
        }
        return load;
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

        if (outputQueued) {
            stations.forEach(station -> OutputQueue.solve(station, rate));
            return 0;
        }
        double change = 0;
        for (int i = stations.size() - 1; i >= 0; i--) {
            Station station = stations.get(i);
            double before = station.holding;
            double frontBefore = station.frontLoad;
            Buffers.solve(station, rate);
            if (station.sendsInTurn()) {
                SourceQueue.solve(station, rate);
            } else {
                LinkSharing.solve(station, rate);
            }
            change = Math.max(change, Math.abs(station.holding - before) / station.holding);
            change = Math.max(change, Math.abs(station.frontLoad - frontBefore));
        }
        for (Station station : stations) {
            Gaps.solve(station, rate);
        }
        return change;
    }
}
