package org.crosspoint.simulation.wormhole;

import org.crosspoint.topology.graph.Edge;

/** A physical link, whose consecutive channels share its one flit a cycle, with the state of its arbiters. */
final class Wire {
    final int id;
    /** The drawn link that it is, is one of the parallel links of, or sends into. */
    final Edge link;
    /** The vertex at which its buffers are. */
    final int vertex;

    final int firstChannel;
    final int channelCount;

    /** The channel whose turn it is, counted from the first. */
    int turn;

    /** Without a pipeline: the last cycles in which it carried a flit, and in which it was asked to. */
    long usedIn = -1;

    long askedIn = -1;

    /** In a switch allocator, as an output: the input whose turn it is, and the best request of this cycle. */
    int nextInput;

    long requestedIn = -1;
    int bestRequest;
    int bestRequestRank;

    /** In a switch allocator, as an input: the output whose turn it is, and the best grant of this cycle. */
    int nextOutput;

    long grantedIn = -1;
    int bestGrant;
    int bestGrantRank;

    Wire(int id, Edge link, int vertex, int firstChannel, int channelCount) {
        this.id = id;
        this.link = link;
        this.vertex = vertex;
        this.firstChannel = firstChannel;
        this.channelCount = channelCount;
    }

    /** Gives the next turn to the channel after one of its own. */
    void passTurn(Channel served) {
        int next = served.id - firstChannel + 1;
        turn = next == channelCount ? 0 : next;
    }
}
