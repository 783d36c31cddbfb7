package org.crosspoint.simulation.wormhole;

import java.util.Objects;
import org.crosspoint.simulation.kernel.Calendar;
import org.crosspoint.simulation.kernel.Handler;
import org.crosspoint.simulation.kernel.IntList;
import org.crosspoint.simulation.kernel.Message;
import org.crosspoint.simulation.kernel.Wheel;
import org.crosspoint.simulation.network.LinkTallies;
import org.crosspoint.topology.graph.Edge;

/**
 * Moves flits and credits, and keeps the lists of the channels that can move. A blocked or empty channel is in no list,
 * so it costs nothing until a flit, a credit or a grant wakes it.
 */
final class Buffers {
    /** The channels that can move through a switch allocator, and the others that can move. */
    final IntList readyPipelined = new IntList();

    final IntList readyDirect = new IntList();

    private final Channel[] channels;
    private final ChannelAllocator allocator;
    private final LinkTallies tallies;
    private final Calendar calendar;
    private final Handler deliver;
    private final Wheel flitsInFlight;
    private final Wheel creditsInFlight;
    private int moves;

    Buffers(Plant plant, ChannelAllocator allocator, Calendar calendar, Handler deliver, int horizon) {
        channels = plant.channels;
        tallies = plant.tallies;
        this.allocator = allocator;
        this.calendar = calendar;
        this.deliver = deliver;
        flitsInFlight = new Wheel(horizon);
        creditsInFlight = new Wheel(horizon);
    }

    boolean isIdle() {
        return readyPipelined.isEmpty()
                && readyDirect.isEmpty()
                && flitsInFlight.isEmpty()
                && creditsInFlight.isEmpty();
    }

    /** Takes in the flits and credits that are due. */
    void beginCycle(long cycle) {
        moves = 0;
        IntList credits = creditsInFlight.take(cycle);
        for (int i = 0; i < credits.size(); i++) {
            credit(channels[credits.get(i)]);
        }
        IntList flits = flitsInFlight.take(cycle);
        for (int i = 0; i < flits.size(); i++) {
            Channel channel = channels[flits.get(i)];
            channel.flits++;
            wake(channel);
        }
    }

    /** Drops the channels that can no longer move from the lists, and returns the flits moved in this cycle. */
    int endCycle() {
        prune(readyDirect);
        prune(readyPipelined);
        return moves;
    }

    void wake(Channel channel) {
        if (!channel.isListed && channel.canMove()) {
            channel.isListed = true;
            (channel.pipelined ? readyPipelined : readyDirect).add(channel.id);
        }
    }

    /** Gives an idle sender a message, whose header can leave from a cycle on. */
    void load(Channel sender, Message message, long cycle) {
        sender.messages.add(message);
        sender.flits = message.flits;
        allocator.headerAtFront(sender, cycle);
    }

    /** Sends the first flit of a channel that can move. */
    void move(Channel from, long cycle) {
        Channel to = Objects.requireNonNull(from.out);
        moves++;
        from.flits--;
        to.credits--;
        if (to.kind == Channel.Kind.SINK) {
            giveCreditBack(to, cycle + to.crossing);
        } else {
            flitsInFlight.add(cycle + to.crossing, to.id);
        }
        if (from.atHeader) {
            sendHeader(from, to, cycle);
        }
        if (--from.flitsLeft == 0) {
            sendTail(from, to, cycle);
        }
        if (from.kind != Channel.Kind.SENDER) {
            giveCreditBack(from, cycle);
        }
    }

    private void giveCreditBack(Channel channel, long freedAt) {
        if (channel.creditReturn == 0) {
            credit(channel);
        } else {
            creditsInFlight.add(freedAt + channel.creditReturn, channel.id);
        }
    }

    private void credit(Channel channel) {
        channel.credits++;
        Channel owner = channel.owner;
        if (owner != null) {
            wake(owner);
        } else if (channel.credits == (channel.kind == Channel.Kind.ADAPTIVE ? channel.capacity : 1)) {
            allocator.reconsider(channel);
        }
    }

    private void sendHeader(Channel from, Channel to, long cycle) {
        Message message = from.messages.first();
        from.atHeader = false;
        to.headerSentAt = cycle;
        to.waited = cycle - message.readyAt;
        message.hops += to.wire.link.role() == Edge.Role.NETWORK ? 1 : 0;
        message.readyAt = cycle + to.crossing + to.allocation;
        if (to.kind != Channel.Kind.SINK) {
            boolean isFirst = to.messages.isEmpty();
            to.messages.add(message);
            if (isFirst) {
                allocator.headerAtFront(to, cycle + to.crossing);
            }
        }
    }

    private void sendTail(Channel from, Channel to, long cycle) {
        Message message = from.messages.removeFirst();
        tallies.crossed(to.tally, 1, message.flits, to.waited, cycle + 1 - to.headerSentAt);
        tallies.held(to.tally, cycle + 1 - to.grantedAt);
        from.out = null;
        to.owner = null;
        allocator.reconsider(to);
        if (to.kind == Channel.Kind.SINK) {
            calendar.schedule(cycle + to.crossing, message, deliver);
        }
        SourceQueue source = from.source;
        if (source == null) {
            if (!from.messages.isEmpty()) {
                long arrival = (long) from.messages.first().readyAt - from.allocation;
                allocator.headerAtFront(from, Math.max(arrival, cycle + 1));
            }
        } else if (source.waiting().isEmpty()) {
            source.idleSenders().add(from.id);
        } else {
            load(from, source.waiting().removeFirst(), cycle + 1);
        }
    }

    private void prune(IntList ready) {
        int kept = 0;
        for (int i = 0; i < ready.size(); i++) {
            Channel channel = channels[ready.get(i)];
            channel.isListed = channel.canMove();
            if (channel.isListed) {
                ready.set(kept++, channel.id);
            }
        }
        ready.truncate(kept);
    }
}
