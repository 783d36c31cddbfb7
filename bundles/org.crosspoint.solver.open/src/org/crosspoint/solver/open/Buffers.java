package org.crosspoint.solver.open;

/** What the waits at the next switch do to a station: they fill its buffers, and then hold its virtual channels. */
final class Buffers {
    private Buffers() {}

    /** The pauses of a lone message, which do not depend on the load. Call it downstream first. */
    static void pace(Station station) {
        double reach = station.lengths.reach();
        double pauseAhead = station.outputs.isEmpty() ? station.timing.creditPause() : 0;
        double horizonAhead = 0;
        for (Turn turn : station.outputs) {
            double refills = turn.to.lengths.refills();
            pauseAhead += turn.ofInput * (refills > 0 ? turn.to.pauses / refills : 0);
            horizonAhead += turn.ofInput * (1 + turn.to.horizon);
        }
        station.creditShortfall = creditShortfall(station);
        station.horizon = Math.min(reach, horizonAhead);
        if (reach > 0) {
            double later = Math.max(station.timing.creditPause(), pauseAhead);
            station.pauses = station.lengths.longShare() * (station.timing.headerPause() + (reach - 1) * later);
        }
    }

    /** Sets the blocking of a station and the wait in its buffers. */
    static void solve(Station station, double rate) {
        LinkTiming timing = station.timing;
        Ahead ahead = Ahead.of(station);
        station.selfBlocking =
                ahead.beforeTail().beyond(timing.slack() + station.gaps()).thinned(station.lengths.longShare());
        double total = ahead.all().mean();
        Delay random = ahead.all().thinned(total > 0 ? 1 - station.selfBlocking.mean() / total : 0);
        double fixed = station.outputs.isEmpty()
                ? 0
                : timing.allocation() - timing.handover() + ahead.pauses() - station.pauses;
        // Gaps that close at the next switch give the buffer time to drain, as idle time does.
        double closed = station.arbitration + station.gaps() - ahead.keptGaps() + Math.max(0, -fixed);
        drain(station, rate, Math.max(0, fixed) + station.creditShortfall, random, closed, ceiling(station, ahead));
    }

    private static double creditShortfall(Station station) {
        LinkTiming timing = station.timing;
        double share = Math.min(1, station.lengths.mean() / timing.depth());
        return Math.max(0, timing.headerPause() * share - timing.allocation());
    }

    /** A tail can enter when the flit one bufferful ahead of it has left and its credit has come back. */
    private static double ceiling(Station station, Ahead ahead) {
        LinkTiming timing = station.timing;
        if (timing.depth() == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        double messagesAhead = Math.max(0, timing.depth() / station.lengths.mean() - 1);
        double headers = messagesAhead * (timing.allocation() + ahead.channelWait() + ahead.gaps());
        double absorbed = ahead.beforeTail().mean() - station.selfBlocking.mean();
        double ownHeader = station.lengths.longShare() * (timing.allocation() + absorbed);
        return messagesAhead * station.creditShortfall
                + Math.max(0, timing.depth() - timing.creditLoop() + station.gaps() + headers - ownHeader);
    }

    /**
     * @param fixed the time by which every message leaves the buffer more slowly than it entered
     * @param random the same, as far as it depends on other traffic
     * @param closed the time by which it leaves faster
     */
    private static void drain(Station station, double rate, double fixed, Delay random, double closed, double ceiling) {
        double period = station.channels / (rate * station.flow);
        double unblocked = station.lengths.mean()
                + station.timing.handover()
                + station.pauses
                + station.gaps()
                + station.arbitration
                + station.selfBlocking.mean();
        station.frontLoad = (unblocked + fixed + random.mean() - closed) / period;

        // Messages from one buffer are already spaced by the fixed part, and a source takes its channels in turn.
        double spacing = station.sendsInTurn() ? (station.channels - 1) * unblocked : 0;
        double unspaced = Math.max(0, fixed * (1 - station.sameOrigin) - spacing);
        Delay added = new Delay(unspaced, unspaced * Math.max(0, fixed - spacing)).plus(random.beyond(spacing - fixed));
        double idle = period - unblocked + closed - (fixed + random.mean() - added.mean());
        double held = station.backPressure.mean();
        Backlog backlog = Backlog.of(
                Delay.sized(added.mean(), added.size() * (1 + station.burstiness / 2)),
                idle - held,
                backToBack(station, station.allHeld, unblocked),
                ceiling);

        // What is held back shortens the idle time, which holds back more: a Newton step on that loop.
        double overflow = held + (backlog.overflow() - held) / (1 - backlog.feedback());
        station.backPressure = Delay.sized(Math.max(0, Math.min(added.mean(), overflow)), added.size());
        station.runBackPressure = backlog.runOverflow() - backlog.overflow();
        // Credits that are still on their way delay nobody until the last one is spent.
        double onlyCredits = fixed > 0 ? station.creditShortfall / (fixed + random.mean()) : 0;
        station.bufferWait =
                onlyCredits > 0 ? backlog.mean() - onlyCredits * (backlog.mean() - backlog.overflow()) : backlog.mean();
        station.bufferBusy = backlog.busy();
        if (station.sendsInTurn()) {
            double unhindered = Math.pow(Math.min(1, rate * station.flow * unblocked), station.channels);
            double unlimited = Backlog.of(
                            added, idle, backToBack(station, unhindered, unblocked), Double.POSITIVE_INFINITY)
                    .mean();
            station.unlimitedBufferWait = (1 - onlyCredits) * unlimited;
        }
    }

    /**
     * The chance that a message follows another on its channel with nothing between them to drain the buffer. Whole
     * cycles take half a cycle off the odds, and a companion's flits come between.
     */
    private static double backToBack(Station station, double allHeld, double holding) {
        double waited = allHeld * (1 - 1 / (2 * holding));
        return waited / ((waited + 1 - allHeld) * (1 + station.companions));
    }
}
