package org.crosspoint.simulation.wormhole;

import org.crosspoint.simulation.network.Arbiter;
import org.eclipse.jdt.annotation.Nullable;

/** An input or an output of a pipelined switch's crossbar, which passes one flit a step, with the state of its arbiter. */
final class CrossbarPort extends Gate {
    /** Its place in the rotation of the ports on the other side. */
    final int id;

    /** Of an output: where its flits wait for their link, if they can have to. */
    final @Nullable OutputQueue queue;

    /** Of an output: whether its arbiter chooses only among the channels of one input. */
    boolean ranksWithinInputs;

    /** The port on the other side whose turn it is. */
    int nextPort;

    /** Of an input: the channel whose turn it is, among those that want the same output. */
    int nextChannel;

    /** The channel that it prefers so far, the step in which that holds, and its place in the rotation, of which the lowest wins. */
    int best;

    private long bestIn = -1;
    private int bestRank;

    /** What its arbiter makes of that channel, which counts before the rotation. */
    private double bestPrecedence;

    private int bestInput;

    CrossbarPort(int id, @Nullable OutputQueue queue, double period, @Nullable Arbiter arbiter) {
        super(period, arbiter);
        this.id = id;
        this.queue = queue;
        nextChannel = id;
    }

    /** Returns whether the channel is the best so far. */
    boolean consider(Channel channel, int place, long step) {
        if (arbiter != null ? !precedes(channel, place, step) : bestIn == step && place >= bestRank) {
            return false;
        }
        bestIn = step;
        best = channel.id;
        bestRank = place;
        return true;
    }

    private boolean precedes(Channel channel, int place, long step) {
        double precedence = rank(channel);
        boolean tied = precedence == bestPrecedence || ranksWithinInputs && channel.input.id != bestInput;
        if (bestIn == step && (tied ? place >= bestRank : precedence > bestPrecedence)) {
            return false;
        }
        bestPrecedence = precedence;
        bestInput = channel.input.id;
        return true;
    }
}
