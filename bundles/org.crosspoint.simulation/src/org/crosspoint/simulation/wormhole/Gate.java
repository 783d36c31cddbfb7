package org.crosspoint.simulation.wormhole;

import org.crosspoint.simulation.network.Arbiter;
import org.eclipse.jdt.annotation.Nullable;

/** Something that passes one flit at a time: a link, or a port of a crossbar. */
class Gate {
    private static final double ROUNDING = 1e-9;

    /** The ticks that a flit takes at its own rate. */
    final double period;

    /** None if the flits that compete for it take turns. */
    final @Nullable Arbiter arbiter;

    /** The last tick for which it is taken. */
    long usedIn = -1;

    /** The part of the tick after that which is taken too. Carrying it over keeps any rate right on average. */
    private double overhang;

    Gate(double period, @Nullable Arbiter arbiter) {
        this.period = period;
        this.arbiter = arbiter;
    }

    /** Takes it, from a tick in which it is free, for one tick or more. */
    void occupy(long tick, double ticks) {
        double length = (tick == usedIn + 1 ? overhang : 0) + Math.max(1, ticks);
        long whole = (long) (length + ROUNDING);
        overhang = length - whole;
        usedIn = tick + whole - 1;
    }

    /** Where the first message of a channel stands here; the lowest goes first. */
    double rank(Channel channel) {
        Arbiter ranking = arbiter;
        return ranking == null ? 0 : ranking.rank(channel.messages.first());
    }

    /** Notes that it passes a flit of a channel's first message. */
    void charge(Channel channel) {
        Arbiter ranking = arbiter;
        if (ranking != null) {
            ranking.charge(channel.messages.first(), 1);
        }
    }
}
