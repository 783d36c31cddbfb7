package org.crosspoint.solver.open;

/** The traffic that a switch passes from one station to another. */
final class Turn {
    final Station from;
    final Station to;

    /** Its share of the messages of each. */
    final double ofInput;

    final double ofOutput;

    /** The chance that the header's own buffer would be one of those that hold the output's channels. */
    final double ownShare;

    /** The mean wait for a virtual channel of the output, at the front of the input's buffer. */
    double wait;

    /** The share of the output link's flits that come in by the same link. */
    double sameLinkShare;

    /** The share of the input link's flits that go on by the same link. */
    double togetherShare;

    Turn(Station from, Station to, double flow) {
        this.from = from;
        this.to = to;
        ofInput = flow / from.flow;
        ofOutput = Math.min(1, flow / to.flow);
        double places = (double) to.channels / from.channels;
        ownShare = places <= 1 ? ofOutput * places : 1 - Math.pow(1 - ofOutput, places);
    }
}
