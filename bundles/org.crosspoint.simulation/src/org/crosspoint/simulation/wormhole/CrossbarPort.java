package org.crosspoint.simulation.wormhole;

import org.eclipse.jdt.annotation.Nullable;

/** An input or an output of a pipelined switch's crossbar, which passes one flit a step, with the state of its arbiter. */
class CrossbarPort {
    /** Its place in the rotation of the ports on the other side. */
    final int id;

    /** Of an output: where its flits wait for their link, if they can have to. */
    final @Nullable OutputQueue queue;

    /** The port on the other side whose turn it is. */
    int nextPort;

    /** Of an input: the channel whose turn it is, among those that want the same output. */
    int nextChannel;

    /** The channel that it prefers so far, the step in which that holds, and its rank, of which the lowest wins. */
    int best;

    private long bestIn = -1;
    private int bestRank;

    CrossbarPort(int id, @Nullable OutputQueue queue) {
        this.id = id;
        this.queue = queue;
        nextChannel = id;
    }

    /** Returns whether the channel is the best so far. */
    boolean consider(Channel channel, int rank, long step) {
        if (bestIn == step && rank >= bestRank) {
            return false;
        }
        bestIn = step;
        best = channel.id;
        bestRank = rank;
        return true;
    }

    final void forgetBest() {
        bestIn = -1;
    }

    /** Whether an earlier flit is still passing it. */
    boolean isBusy(long step) {
        return false;
    }

    /** Notes that it passes a flit of a channel's first message. */
    void charge(Channel channel) {
        // Turns take no account of it.
    }
}
