package org.crosspoint.simulation.wormhole;

import org.crosspoint.simulation.kernel.IntList;

/**
 * Moves flits where there is no pipeline, as in Adve and Vernon's network. A channel is a buffer followed by its link,
 * and a flit may enter a buffer that empties in the same cycle. The channels of a link take turns among those that can
 * move, which may depend on what moves further on.
 */
class DirectSwitching {
    /** How far ahead to look for room. A longer worm still moves, since each move wakes the channel behind it. */
    static final int LOOKAHEAD = 500;

    final Channel[] channels;
    final Buffers buffers;

    DirectSwitching(Channel[] channels, Buffers buffers) {
        this.channels = channels;
        this.buffers = buffers;
    }

    void moveFlits(long cycle) {
        IntList ready = buffers.readyDirect;
        for (int i = 0; i < ready.size(); i++) {
            Wire wire = channels[ready.get(i)].wire;
            if (wire.usedIn < cycle) {
                serve(wire, cycle, 0);
            }
        }
    }

    void serve(Wire wire, long cycle, int depth) {
        wire.askedIn = cycle;
        int number = wire.turn;
        for (int tried = 0; tried < wire.channelCount; tried++) {
            Channel channel = channels[wire.firstChannel + number];
            Channel out = channel.out;
            if (out != null && channel.flits > 0 && hasRoom(out, cycle, depth)) {
                wire.usedIn = cycle;
                wire.passTurn(channel);
                if (out.kind == Channel.Kind.SINK) {
                    out.wire.usedIn = cycle;
                }
                buffers.move(channel, cycle);
                return;
            }
            number = number + 1 == wire.channelCount ? 0 : number + 1;
        }
    }

    /** A wire is asked once a cycle, so a question that comes round a ring finds no room and ends there. */
    private boolean hasRoom(Channel out, long cycle, int depth) {
        if (out.kind == Channel.Kind.SINK) {
            return out.wire.usedIn != cycle;
        }
        if (out.credits == 0 && !out.pipelined && out.wire.askedIn != cycle && depth < LOOKAHEAD) {
            serve(out.wire, cycle, depth + 1);
        }
        return out.credits > 0;
    }
}
