package org.crosspoint.simulation.wormhole;

import java.util.Objects;
import org.crosspoint.simulation.kernel.IntList;

/**
 * Moves flits through pipelined switches, one from each input and one to each output a cycle, by one pass of iSLIP:
 * each output grants an input in rotation, each input accepts an output in rotation, and only a match moves the turns
 * on. No wire belongs to two switches on the same side, so one pass serves them all.
 */
final class SwitchAllocator {
    private static final int WIRE_MASK = Plant.MOST_CHANNELS - 1;
    private static final int CHANNEL_BITS = 6;
    private static final int CHANNEL_MASK = (1 << CHANNEL_BITS) - 1;

    private final Channel[] channels;
    private final Buffers buffers;
    private final IntList contenders = new IntList();

    SwitchAllocator(Channel[] channels, Buffers buffers) {
        this.channels = channels;
        this.buffers = buffers;
    }

    void moveFlits(long cycle) {
        IntList ready = buffers.readyPipelined;
        contenders.clear();
        for (int i = 0; i < ready.size(); i++) {
            Channel channel = channels[ready.get(i)];
            if (channel.earliest <= cycle) {
                request(channel, cycle);
            }
        }
        int granted = 0;
        for (int i = 0; i < contenders.size(); i++) {
            Channel channel = channels[contenders.get(i)];
            if (outputOf(channel).bestRequest == channel.id) {
                grant(channel, cycle);
                contenders.set(granted++, channel.id);
            }
        }
        for (int i = 0; i < granted; i++) {
            Channel channel = channels[contenders.get(i)];
            if (channel.wire.bestGrant == channel.id) {
                accept(channel, cycle);
            }
        }
    }

    private void request(Channel channel, long cycle) {
        Wire input = channel.wire;
        Wire output = outputOf(channel);
        int rank = ((input.id - output.nextInput) & WIRE_MASK) << CHANNEL_BITS
                | (channel.id - input.firstChannel - input.turn) & CHANNEL_MASK;
        if (output.requestedIn != cycle || rank < output.bestRequestRank) {
            output.requestedIn = cycle;
            output.bestRequest = channel.id;
            output.bestRequestRank = rank;
            contenders.add(channel.id);
        }
    }

    private static void grant(Channel channel, long cycle) {
        Wire input = channel.wire;
        int rank = (outputOf(channel).id - input.nextOutput) & WIRE_MASK;
        if (input.grantedIn != cycle || rank < input.bestGrantRank) {
            input.grantedIn = cycle;
            input.bestGrant = channel.id;
            input.bestGrantRank = rank;
        }
    }

    private void accept(Channel channel, long cycle) {
        Wire input = channel.wire;
        Wire output = outputOf(channel);
        output.nextInput = input.id + 1;
        input.nextOutput = output.id + 1;
        input.passTurn(channel);
        buffers.move(channel, cycle);
    }

    private static Wire outputOf(Channel channel) {
        return Objects.requireNonNull(channel.out).wire;
    }
}
