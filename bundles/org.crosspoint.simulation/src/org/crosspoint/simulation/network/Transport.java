package org.crosspoint.simulation.network;

import java.util.List;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.simulation.kernel.Message;
import org.crosspoint.topology.graph.ElementRef;

/**
 * Carries messages between endpoints, and hands each over through the calendar when its last flit arrives. A clocked
 * transport also takes a step in each cycle in which it has something to do, after the calendar's events of that time.
 */
public interface Transport {
    /** A virtual channel of a link, counted from 0. */
    record LinkChannel(ElementRef link, int channel, int of) {
        @Override
        public String toString() {
            return of == 1 ? link.name() : link.name() + " (channel " + channel + ")";
        }
    }

    /** Starts a message on its journey, now. */
    void send(Message message);

    /** The cycle of the next step; infinite if none is due. */
    default double nextStep() {
        return Double.POSITIVE_INFINITY;
    }

    /** Takes the next step, and returns its cost in flits handled. */
    default int step() {
        return 0;
    }

    /** Channels that each wait for the next and will never move; empty if there are none. */
    default List<LinkChannel> deadlock() {
        return List.of();
    }

    /**
     * Gives the figures of links and switches, and says what it did not model.
     *
     * @param steady whether waiting times and queue lengths mean anything
     */
    void report(ResultBuilder result, boolean steady);
}
