package org.crosspoint.solver.open;

/**
 * The time that a header spends behind earlier messages in the buffer of one virtual channel. Each message adds the
 * time by which it leaves the buffer more slowly than it entered, and the channel's idle time takes some away. That
 * is Lindley's recursion with a ceiling, past which the backlog holds back the link instead. With steps that are
 * exponential in both directions it has a closed form.
 *
 * @param mean the wait
 * @param overflow the time for which each message is held back
 * @param runOverflow the same for a message that directly follows another
 * @param busy the chance of any wait
 * @param feedback about how much the overflow grows for each cycle less of idle time; at most a half
 */
record Backlog(double mean, double overflow, double runOverflow, double busy, double feedback) {
    static final Backlog NONE = new Backlog(0, 0, 0, 0, 0);

    /** Keeps the closed form off the point where both drift and decay are zero. */
    private static final double LEAST_DRIFT = 1e-4;

    /**
     * @param added what each message adds
     * @param idle the mean idle time of the channel before a message
     * @param backToBack the chance that there is none
     * @param ceiling the longest wait that leaves the link alone
     */
    static Backlog of(Delay added, double idle, double backToBack, double ceiling) {
        if (added.mean() <= 0) {
            return NONE;
        }
        if (idle <= 0 || backToBack >= 1) {
            return new Backlog(ceiling + added.mean(), added.mean(), added.mean(), 1, 0);
        }
        double upSize = added.size();
        double downSize = idle / (1 - backToBack);
        double up = added.mean() * (backToBack + (1 - backToBack) * upSize / (upSize + downSize));
        double drift = idle - added.mean();
        if (Math.abs(drift) < LEAST_DRIFT * up) {
            drift = LEAST_DRIFT * up;
        }
        double down = up + drift;
        double mean = drift > 0 ? up * (upSize + downSize) / drift : Double.POSITIVE_INFINITY;
        double overflow = 0;

        if (ceiling < Double.POSITIVE_INFINITY) {
            // Wald's identity gives the ratio of what is lost at the floor to what is lost at the ceiling.
            double decay = drift / (up * downSize + down * upSize);
            overflow = drift / (Math.exp(decay * ceiling) * down / up - 1);
            // The second moment of the backlog is the same before and after a step.
            mean = overflow + ((up - overflow) * (upSize + downSize) - overflow * ceiling) / drift;
        }
        double emptied = (drift + overflow) / downSize;
        double feedback = overflow > 0 ? overflow / (overflow + Math.max(overflow, drift + overflow)) : 0;
        return new Backlog(
                mean, overflow, overflow * added.mean() / up, Math.max(0, Math.min(1, 1 - emptied)), feedback);
    }
}
