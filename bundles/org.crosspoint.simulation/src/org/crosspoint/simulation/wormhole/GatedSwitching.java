package org.crosspoint.simulation.wormhole;

import java.util.Objects;

/** Direct switching where links have rates of their own or rank their messages. Plain networks pay nothing for either. */
final class GatedSwitching extends DirectSwitching {
    GatedSwitching(Channel[] channels, Buffers buffers) {
        super(channels, buffers);
    }

    @Override
    void serve(Wire wire, long cycle, int depth) {
        wire.askedIn = cycle;
        long tried = 0;
        while (true) {
            Channel best = null;
            for (int i = 0; i < wire.channelCount; i++) {
                int number = (wire.turn + i) % wire.channelCount;
                Channel channel = channels[wire.firstChannel + number];
                boolean competes = (tried & 1L << number) == 0 && channel.out != null && channel.flits > 0;
                if (competes && (best == null || wire.rank(channel) < wire.rank(best))) {
                    best = channel;
                }
            }
            if (best == null) {
                return;
            }
            Channel out = Objects.requireNonNull(best.out);
            if (hasRoom(best, out, cycle, depth)) {
                wire.charge(best);
                move(best, out, cycle);
                return;
            }
            tried |= 1L << best.id - wire.firstChannel;
        }
    }

    private void move(Channel channel, Channel out, long cycle) {
        channel.wire.passTurn(channel);
        if (out.kind == Channel.Kind.SINK) {
            out.wire.charge(channel);
        }
        buffers.move(channel, cycle);
        channel.wire.usedIn = Math.max(channel.wire.usedIn, cycle);
        if (out.kind == Channel.Kind.SINK) {
            out.wire.usedIn = Math.max(out.wire.usedIn, cycle);
        }
    }

    /** A wire is asked once a cycle, so a question that comes round a ring finds no room and ends there. */
    private boolean hasRoom(Channel from, Channel out, long cycle, int depth) {
        if (out.kind == Channel.Kind.SINK) {
            if (out.wire.arbiter != null) {
                yieldToBetter(from, out.wire, cycle, depth);
            }
            return out.wire.usedIn < cycle && out.credits > 0;
        }
        if (out.credits == 0 && !out.pipelined && canAsk(out.wire, cycle) && depth < LOOKAHEAD) {
            serve(out.wire, cycle, depth + 1);
        }
        return out.credits > 0;
    }

    private static boolean canAsk(Wire wire, long cycle) {
        return wire.askedIn != cycle && wire.usedIn < cycle;
    }

    /** The link to a node takes the first flit that comes, so those that rank higher are offered it before. */
    private void yieldToBetter(Channel from, Wire sink, long cycle, int depth) {
        for (int number = 0; number < sink.channelCount && sink.usedIn < cycle; number++) {
            Channel wanted = channels[sink.firstChannel + number];
            Channel rival = wanted.owner;
            if (rival != null
                    && rival.out == wanted
                    && rival.canMove()
                    && canAsk(rival.wire, cycle)
                    && sink.rank(rival) < sink.rank(from)) {
                serve(rival.wire, cycle, depth + 1);
            }
        }
    }
}
