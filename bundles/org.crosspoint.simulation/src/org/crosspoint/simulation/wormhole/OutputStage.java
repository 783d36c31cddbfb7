package org.crosspoint.simulation.wormhole;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.crosspoint.simulation.kernel.Message;
import org.crosspoint.simulation.network.Arbiter;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The flits that have crossed a switch ahead of a slower link. Each already has its slot at the far end, so the link is
 * free to choose among their channels.
 */
final class OutputStage extends Gate {
    /** The flits of one virtual channel. */
    static final class Backlog {
        final Channel channel;
        final Queue<Message> messages = new ArrayDeque<>(2);
        int flits;

        /** The flits of the first message that the link has taken. */
        int sent;

        Backlog(Channel channel) {
            this.channel = channel;
        }
    }

    private final List<Backlog> backlogs = new ArrayList<>();
    private final int firstChannel;
    private int flits;
    private int turn;

    OutputStage(Wire wire, Channel[] channels, @Nullable Arbiter arbiter) {
        super(wire.period, arbiter);
        firstChannel = wire.firstChannel;
        for (int number = 0; number < wire.channelCount; number++) {
            backlogs.add(new Backlog(channels[firstChannel + number]));
        }
    }

    boolean isEmpty() {
        return flits == 0;
    }

    /** Takes the first flit of a channel, on its way to one of this link's. */
    void add(Channel from, Channel to) {
        Backlog backlog = backlogs.get(to.id - firstChannel);
        Message message = from.messages.first();
        if (backlog.messages.isEmpty()) {
            // A link may get its stage when part of a message has passed.
            backlog.sent = message.flits - from.flitsLeft;
        }
        if (from.atHeader || backlog.messages.isEmpty()) {
            backlog.messages.add(message);
        }
        backlog.flits++;
        flits++;
    }

    /** Gives the link a flit, and returns whose it is. */
    Backlog take(long tick) {
        Arbiter ranking = arbiter;
        int best = -1;
        double bestRank = Double.POSITIVE_INFINITY;
        for (int tried = 0; tried < backlogs.size(); tried++) {
            int number = (turn + tried) % backlogs.size();
            if (backlogs.get(number).flits > 0) {
                double rank = ranking == null
                        ? 0
                        : ranking.rank(backlogs.get(number).messages.element());
                best = rank < bestRank ? number : best;
                bestRank = Math.min(rank, bestRank);
            }
        }
        Backlog chosen = backlogs.get(best);
        if (ranking != null) {
            ranking.charge(chosen.messages.element(), 1);
        }
        turn = best + 1;
        chosen.flits--;
        flits--;
        occupy(tick, period);
        return chosen;
    }
}
