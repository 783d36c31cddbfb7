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
        station.horizon = Math.min(reach, horizonAhead);
        if (reach > 0) {
            double later = Math.max(station.timing.creditPause(), pauseAhead);
            station.pauses = station.lengths.longShare() * (station.timing.headerPause() + (reach - 1) * later);
        }
    }

    /** Sets the blocking of a station and the wait in its buffers. */
    static void solve(Station station, double rate) {
        LinkTiming timing = station.timing;
        double reach = station.lengths.reach();
        double wait = 0;
        double early = 0;
        double earlySquare = 0;
        double total = 0;
        double totalSquare = 0;
        double fixed = station.outputs.isEmpty() ? 0 : timing.allocation() - timing.handover() - station.pauses;
        double gapsAhead = 0;
        double newGaps = 0;
        for (Turn turn : station.outputs) {
            Station next = turn.to;
            Delay header = Delay.sized(turn.wait, next.channelWaitSize);
            double inReach = next.horizon > 0 ? Math.max(0, Math.min(1, (reach - 1) / next.horizon)) : 0;
            Delay beforeTail = header.plus(next.selfBlocking.thinned(inReach));
            Delay all = header.plus(next.selfBlocking)
                    .plus(next.backPressure)
                    .plus(Delay.sized(next.newGaps + next.arbitration, next.lengths.mean() / 2));
            wait += turn.ofInput * turn.wait;
            early += turn.ofInput * beforeTail.mean();
            earlySquare += turn.ofInput * beforeTail.square();
            total += turn.ofInput * all.mean();
            totalSquare += turn.ofInput * all.square();
            fixed += turn.ofInput * next.pauses;
            gapsAhead += turn.ofInput * next.gaps();
            newGaps += turn.ofInput * next.newGaps;
        }
        station.selfBlocking = new Delay(early, earlySquare)
                .beyond(timing.slack() + station.gaps())
                .thinned(station.lengths.longShare());
        Delay random = new Delay(total, totalSquare).thinned(total > 0 ? 1 - station.selfBlocking.mean() / total : 0);
        // Gaps that close at the next switch give the buffer time to drain, as idle time does.
        double closed = station.arbitration + station.gaps() + newGaps - gapsAhead;
        double ceiling = ceiling(station, wait, early - station.selfBlocking.mean(), gapsAhead);
        drain(
                station,
                rate,
                Math.max(0, fixed) + creditShortfall(station),
                random,
                closed + Math.max(0, -fixed),
                ceiling);
    }

    /** The delay that a shallow buffer adds between two messages, while the second waits for the first's credits. */
    private static double creditShortfall(Station station) {
        LinkTiming timing = station.timing;
        double share = Math.min(1, station.lengths.mean() / timing.depth());
        return Math.max(0, timing.headerPause() * share - timing.allocation());
    }

    /** A tail can enter when the flit one bufferful ahead of it has left and its credit has come back. */
    private static double ceiling(Station station, double wait, double absorbed, double gapsAhead) {
        LinkTiming timing = station.timing;
        double length = station.lengths.mean();
        if (timing.depth() == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        double messagesAhead = Math.max(0, timing.depth() / length - 1);
        double headers = messagesAhead * (timing.allocation() + wait + gapsAhead);
        double ownHeader = station.lengths.longShare() * (timing.allocation() + absorbed);
        return Math.max(0, timing.depth() - timing.creditLoop() + station.gaps() + headers - ownHeader);
    }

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
        double spacing = station.isSource() ? (station.channels - 1) * unblocked : 0;
        double unspaced = Math.max(0, fixed * (1 - station.sameOrigin) - spacing);
        Delay added = new Delay(unspaced, unspaced * Math.max(0, fixed - spacing)).plus(random.beyond(spacing - fixed));
        double idle = period - unblocked + closed - (fixed + random.mean() - added.mean());
        double bursts = Math.max(0, 1 + station.burstiness / 2);
        double backToBack = station.allHeld * (1 - 1 / (2 * unblocked)) / (1 + station.companions);
        Backlog backlog = Backlog.of(
                Delay.sized(added.mean(), added.size() * bursts),
                idle - station.backPressure.mean(),
                backToBack,
                ceiling);
        station.backPressure = Delay.sized(backlog.overflow(), added.size());
        station.bufferWait = backlog.mean();
        station.bufferBusy = backlog.busy();
        station.unlimitedBufferWait = Backlog.of(
                        added,
                        idle,
                        backToBack * unblocked / (unblocked + backlog.overflow()),
                        Double.POSITIVE_INFINITY)
                .mean();
    }
}
