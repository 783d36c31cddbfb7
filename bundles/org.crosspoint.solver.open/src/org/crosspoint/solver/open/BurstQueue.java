package org.crosspoint.solver.open;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.crosspoint.topology.load.Timing;

/**
 * A queue that on-off senders share with steadier traffic.
 *
 * @param openLoad the share of its time that open senders ask for, these included
 * @param closedLoad the share that closed senders take
 * @param closedRound the mean time in which a request of theirs comes round again
 * @param ownLoad the share that the on-off senders ask for
 * @param senders how many equal ones they amount to
 */
record BurstQueue(
        double openLoad,
        double closedLoad,
        double closedRound,
        double service,
        double ownLoad,
        double senders,
        Timing.Bursts bursts) {
    private static final double ACCURACY = 1e-7;
    private static final int MOST_EVALUATIONS = 1000;
    private static final double LEAST_SPARE = 1e-6;

    /**
     * What the bursts add to waits.
     *
     * @param others to that of any message
     * @param own to that of their own, which come when the queue is at its longest
     */
    record Added(double others, double own) {}

    /** Equation 22. */
    Added added() {
        boolean fixed = bursts.start().isPresent();
        double count = fixed ? 1 : Math.max(1, senders);
        // The time over which a sender remembers its state. What is left of a fixed burst is half as long.
        double memory = bursts.burstTime() * bursts.idleTime() / bursts.period() * (fixed ? 0.5 : 1);
        double each = ownLoad / count;
        double surge = each * (1 / bursts.shareOn() - 1);
        UnivariateFunction imbalance = excess -> {
            double spare = spare(excess);
            double rest = (service / 2 + (count - 1) * each * excess) / spare;
            double idleWhileOn = spare * rest / (rest + excess * (1 + each / spare));
            return excess - memory * (surge - spare + idleWhileOn);
        };
        double most = memory * surge;
        boolean bracketed = most > ACCURACY && imbalance.value(0) < 0 && imbalance.value(most) > 0;
        double excess =
                bracketed ? new BrentSolver(ACCURACY, ACCURACY).solve(MOST_EVALUATIONS, imbalance, 0, most) : most;
        double others = ownLoad * excess / spare(excess);
        return new Added(others, others + excess);
    }

    /** Equation 23: traffic of a lower priority bears all the work that its coming adds to the queue. */
    double addedBelow(double open, double closed) {
        var both = new BurstQueue(openLoad + open, closedLoad + closed, closedRound, service, ownLoad, senders, bursts);
        double load = Math.max(LEAST_SPARE, open + closed);
        Added with = both.added();
        Added without = added();
        double more =
                ownLoad * (with.own - without.own) + (openLoad + closedLoad - ownLoad) * (with.others - without.others);
        return with.others + Math.max(0, more) / load;
    }

    /** Closed senders give way to a burst, as far as the wait in it lengthens their round. */
    private double spare(double excess) {
        double closed = Math.min(closedLoad, 1 - openLoad);
        return Math.max(
                LEAST_SPARE, 1 - openLoad - (closed > 0 ? closed * closedRound / (closedRound + service + excess) : 0));
    }
}
