package org.crosspoint.solver.open;

import java.util.Arrays;

/**
 * What one sweep over the stations takes from the one before, for one station.
 *
 * @param backlog the wait in an unlimited buffer
 * @param frontLoad the share of time that the front of each buffer is taken
 * @param companions the flits of others that the link carries for each of a message's own
 * @param lineWaits by line, the wait for its channels if nothing held them back
 */
record Carried(double backlog, double frontLoad, double companions, Gaps gaps, double[] lineWaits) {
    private static final int FIXED = 3 + Gaps.NUMBERS;

    static int sizeOf(Station station) {
        return FIXED + station.lines();
    }

    static Carried read(Station station, double[] state, int at) {
        return new Carried(
                state[at],
                Math.min(1, state[at + 1]),
                state[at + 2],
                Gaps.read(state, at + 3),
                Arrays.copyOfRange(state, at + FIXED, at + sizeOf(station)));
    }

    void write(double[] state, int at) {
        state[at] = backlog;
        state[at + 1] = frontLoad;
        state[at + 2] = companions;
        gaps.write(state, at + 3);
        System.arraycopy(lineWaits, 0, state, at + FIXED, lineWaits.length);
    }
}
