package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.topology.graph.Edge;

/**
 * One lane as a queueing station: its virtual channels, its share of the link, and its buffers. A node with a link for
 * each channel of its switch has a station for each. The equations fill in the fields that are not final.
 */
final class Station {
    final int index;
    final Edge link;
    final int lane;
    final int channels;
    final LinkTiming timing;
    final Lengths lengths;

    /** Messages per cycle for each unit of {@code rate}. */
    final double flow;

    final List<Turn> inputs = new ArrayList<>(4);
    final List<Turn> outputs = new ArrayList<>(4);

    /** The other lanes of the same link that carry traffic. */
    final List<Station> siblings = new ArrayList<>(0);

    /** The pauses for credits that a lone message makes while it enters the link. */
    double pauses;

    /** The delay that a shallow buffer adds between two messages, while the second waits for the first's credits. */
    double creditShortfall;

    /** The switches ahead at which a waiting header can hold back its own tail here. */
    double horizon;

    /** The squared coefficient of variation of the time between arrivals, less 1. */
    double burstiness;

    /** The chance that a message came through the same buffer as the one before it on its virtual channel. */
    double sameOrigin;

    /** The mean number of other messages that a message shares the link with. */
    double companions;

    /** The cycles that a flit costs the link, with the grants that its input could not take up. */
    double flitTime = 1;

    /** The gaps between a message's flits that companions here fill. */
    double interleaving;

    /** The gaps that it brings from earlier links. */
    double inheritedGaps;

    /** The part of both that it did not have on the link before. */
    double newGaps;

    /** The mean of the gaps of a message that has any, and the share of them that outlast the next allocation. */
    double gapSize = 1;

    double gapsOutlasting;

    /** The cycles that its header loses in arbitration for the link. */
    double arbitration;

    /** The time for which its own waiting header holds back its tail. */
    Delay selfBlocking = Delay.NONE;

    /** The time for which earlier messages in the buffer hold back its tail. */
    Delay backPressure = Delay.NONE;

    /** How much longer that is for a message that had to wait for the channel. */
    double runBackPressure;

    /** The time that its header spends behind earlier messages in the buffer. */
    double bufferWait;

    /** The chance that it spends any. */
    double bufferBusy;

    /** What the wait in an unlimited buffer would be. */
    double unlimitedBufferWait;

    /** The time for which it holds a virtual channel. */
    double holding;

    /** The chance that every virtual channel is held. */
    double allHeld;

    /** The mean wait for a virtual channel, or in the source queue. */
    double channelWait;

    /** The mean of a wait for a virtual channel that has begun. */
    double channelWaitSize;

    /** The demand on the virtual channels and on the fronts of their buffers, as shares of what they can serve. */
    double channelLoad;

    double frontLoad;

    private Carried remembered = Carried.EMPTY;

    private record Carried(
            double companions,
            double flitTime,
            double interleaving,
            double inheritedGaps,
            double newGaps,
            double arbitration,
            Delay backPressure,
            double bufferBusy,
            double holding,
            double allHeld) {
        static final Carried EMPTY = new Carried(0, 1, 0, 0, 0, 0, Delay.NONE, 0, 0, 0);
    }

    Station(int index, Edge link, int lane, int channels, LinkTiming timing, Lengths lengths, double flow) {
        this.index = index;
        this.link = link;
        this.lane = lane;
        this.channels = channels;
        this.timing = timing;
        this.lengths = lengths;
        this.flow = flow;
    }

    /** A station with the same constants, and no turns or siblings yet. */
    Station unconnectedCopy() {
        var copy = new Station(index, link, lane, channels, timing, lengths, flow);
        copy.burstiness = burstiness;
        copy.sameOrigin = sameOrigin;
        return copy;
    }

    /** Takes from a solved station all that the results are made of. */
    void adoptTimes(Station solved) {
        holding = solved.holding;
        channelWait = solved.channelWait;
        bufferWait = solved.bufferWait;
        arbitration = solved.arbitration;
        interleaving = solved.interleaving;
        inheritedGaps = solved.inheritedGaps;
    }

    /** Keeps what a sweep takes over from the one before. */
    void remember() {
        remembered = new Carried(
                companions,
                flitTime,
                interleaving,
                inheritedGaps,
                newGaps,
                arbitration,
                backPressure,
                bufferBusy,
                holding,
                allHeld);
    }

    void recall() {
        companions = remembered.companions;
        flitTime = remembered.flitTime;
        interleaving = remembered.interleaving;
        inheritedGaps = remembered.inheritedGaps;
        newGaps = remembered.newGaps;
        arbitration = remembered.arbitration;
        backPressure = remembered.backPressure;
        bufferBusy = remembered.bufferBusy;
        holding = remembered.holding;
        allHeld = remembered.allHeld;
    }

    /** Returns to the state of an empty network. */
    void empty() {
        remembered = Carried.EMPTY;
        recall();
        selfBlocking = Delay.NONE;
        bufferWait = 0;
        channelWait = 0;
        inputs.forEach(turn -> turn.wait = 0);
    }

    /** Whether it starts at a node that finishes each message before the next, as it does for a pipelined switch. */
    boolean sendsInTurn() {
        return isSource() && (channels == 1 || timing.pipelined());
    }

    boolean isSource() {
        return inputs.isEmpty();
    }

    /** Flits per cycle for each unit of {@code rate}. */
    double flits() {
        return flow * lengths.mean();
    }

    /** The same for the whole link. */
    double linkFlits() {
        double flits = flits();
        for (int i = 0; i < siblings.size(); i++) {
            flits += siblings.get(i).flits();
        }
        return flits;
    }

    /** All gaps between a message's flits that other traffic has caused on this link or before it. */
    double gaps() {
        return interleaving + inheritedGaps;
    }

    /** The steady state ends where this reaches 1. */
    double load() {
        return Math.max(channelLoad, frontLoad);
    }
}
