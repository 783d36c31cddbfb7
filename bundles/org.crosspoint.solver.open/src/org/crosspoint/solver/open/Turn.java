package org.crosspoint.solver.open;

/** The traffic that a switch passes from one station to another. */
final class Turn {
    final int index;
    final Station from;
    final Station to;

    /** Messages per cycle for each unit of {@code rate}. */
    final double flow;

    /** Its share of the messages of each. */
    final double ofInput;

    final double ofOutput;

    /** The chance that the header's own buffer would be one of those that hold the output's channels. */
    final double ownShare;

    /** The mean wait for a virtual channel of the output, at the front of the input's buffer. */
    double wait;

    /** That wait as a linear function of the mean wait of all the output's turns. */
    double waitConstant;

    double waitSlope;

    /** The share of the output link's flits that come in by the same link. */
    double sameLinkShare;

    /** The share of the input link's flits that go on by the same link. */
    double togetherShare;

    Turn(int index, Station from, Station to, double flow) {
        this.index = index;
        this.flow = flow;
        this.from = from;
        this.to = to;
        ofInput = flow / from.flow;
        ofOutput = Math.min(1, flow / to.flow);
        double places = (double) to.channels / from.channels;
        ownShare = places <= 1 ? ofOutput * places : 1 - Math.pow(1 - ofOutput, places);
    }

    /** A turn with the same constants between other stations. */
    Turn between(Station otherFrom, Station otherTo) {
        var copy = new Turn(index, otherFrom, otherTo, flow);
        copy.sameLinkShare = sameLinkShare;
        copy.togetherShare = togetherShare;
        return copy;
    }
}
