package org.crosspoint.solver.open;

import java.util.Objects;

/**
 * The waits of headers at the fronts of their buffers for a station's virtual channels.
 *
 * @param ofInput by the place of the turn among the station's inputs
 * @param size the mean of a wait that has begun
 */
record FrontWaits(double[] ofInput, double size) {
    /**
     * Equation 11: a header never waits for messages that came through its own buffer. One that reaches the front at a
     * random moment waits for the rest of the current interval and for the headers that are waiting. One that directly
     * follows a message to the same output waits for all who came while that message was at the front.
     */
    static FrontWaits at(Station station, Sweep sweep, LinkSharing sharing) {
        int count = station.inputs.size();
        double[] waits = new double[count];
        if (station.isSource() || station.kind == Station.Kind.OUTPUT_QUEUE) {
            return new FrontWaits(waits, 0);
        }
        Loads loads = sweep.loads;
        double seen = loads.seenAmongRivals(station);
        double load = Math.min(1, sharing.load()) * seen;
        double allHeld = sharing.allHeld() * Math.pow(seen, station.channels);
        // Rivals must take every channel to stop a follower, so it sits out a whole round only if they usually do.
        double cycle = (1 + (station.channels - 1) * sharing.allHeld()) * sharing.interval();
        double crowding = load > 0 ? allHeld / load : 0;
        // Bursts make a header arrive early in an interval, but at most at its start.
        double residual = sharing.residual(Math.max(-sharing.scv(), Math.min(1, loads.variability(station))));
        double longest = (buffersBefore(station) - 1) * sharing.interval() * (1 + sharing.scv());

        // Each wait is linear in the mean of them all, which gives that mean in closed form.
        double[] slopes = new double[count];
        double constant = 0;
        double slope = 0;
        double waiting = 0;
        for (int i = 0; i < count; i++) {
            Turn turn = station.inputs.get(i);
            Station from = Objects.requireNonNull(turn.from());
            double share = loads.flow(turn) / loads.flow(station);
            double own = ownShare(
                    share + CommonOrigin.spacedShare(turn, from, loads), station.channels / sweep.lone.abreast(from));
            double following = sweep.carried(from).frontLoad() * loads.seen(from) * loads.flow(turn) / loads.flow(from);
            double scale = 1 / Math.max(1e-9, 1 + load * ((1 - following) * own - following * crowding * (1 - own)));
            waits[i] =
                    Math.min(longest, allHeld * (1 - own) * ((1 - following) * residual + following * cycle) * scale);
            slopes[i] = (1 - following) * load * scale;
            constant += share * waits[i];
            slope += share * slopes[i];
            waiting += share * allHeld * (1 - own);
        }
        double mean = constant > 0 ? Math.min(longest, constant / Math.max(1e-9, 1 - slope)) : 0;
        for (int i = 0; i < count; i++) {
            waits[i] = Math.min(longest, waits[i] + slopes[i] * mean);
        }
        return new FrontWaits(waits, waiting > 0 ? sizeOf(mean / waiting, residual, sharing.scv()) : 0);
    }

    /** The chance that a header's own buffer would be one of those that hold the output's channels. */
    static double ownShare(double shareOfOutput, double channelsForEach) {
        double share = Math.min(1, shareOfOutput);
        return channelsForEach <= 1 ? share * channelsForEach : 1 - Math.pow(1 - share, channelsForEach);
    }

    /** The residual of a gamma time has a second moment of (4/3)(1 + 2 scv)/(1 + scv) times its squared mean. */
    private static double sizeOf(double conditional, double residual, double scv) {
        double rest = Math.min(conditional, residual);
        return conditional > 0
                ? conditional - rest * rest * (1 - 2.0 / 3 * (1 + 2 * scv) / (1 + scv)) / conditional
                : 0;
    }

    private static int buffersBefore(Station station) {
        int buffers = 0;
        for (Turn turn : station.inputs) {
            buffers += Objects.requireNonNull(turn.from()).channels;
        }
        return buffers;
    }
}
