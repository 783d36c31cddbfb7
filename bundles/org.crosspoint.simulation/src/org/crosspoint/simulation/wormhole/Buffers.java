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
    /** The channels that can move and have no switch allocator to pass. The others are listed by their clock domain. */
    final IntList readyDirect = new IntList();

    private final Channel[] channels;
    private final ChannelAllocator allocator;
    private final LinkTallies tallies;
    private final Calendar calendar;
    private final Handler deliver;
    private final Wheel flitsInFlight;
    private final Wheel creditsInFlight;
    private int moves;

    Buffers(Plant plant, ChannelAllocator allocator, Calendar calendar, Handler deliver) {
        channels = plant.channels;
        tallies = plant.tallies;
        this.allocator = allocator;
        this.calendar = calendar;
        this.deliver = deliver;
        flitsInFlight = new Wheel(plant.timings.horizon);
        creditsInFlight = new Wheel(plant.timings.horizon);
    }

    boolean isIdle() {
        return readyDirect.isEmpty() && flitsInFlight.isEmpty() && creditsInFlight.isEmpty();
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

    /** Returns the flits moved in this cycle. */
    int endCycle() {
        prune(readyDirect);
        return moves;
    }

    void endStep(ClockDomain domain) {
        prune(domain.ready);
    }

    void wake(Channel channel) {
        if (!channel.isListed && channel.canMove()) {
            channel.isListed = true;
            (channel.pipelined ? channel.domain.ready : readyDirect).add(channel.id);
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
        long arrival = (to.hasQueues ? to.wire.flitLeavesIn(cycle) : cycle) + to.crossing;
        if (to.kind == Channel.Kind.SINK) {
            giveCreditBack(to, arrival);
        } else {
            flitsInFlight.add(arrival, to.id);
        }
        if (from.atHeader) {
            sendHeader(from, to, cycle, arrival);
        }
        if (--from.flitsLeft == 0) {
            sendTail(from, to, cycle, arrival);
        }
        if (from.kind != Channel.Kind.SENDER) {
            giveCreditBack(from, from.hasQueues ? from.wire.creditLeavesIn(cycle) : cycle);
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
        } else if (channel.isOpenedByCredit()) {
            if (channel.awaitsTailCredit) {
                countWaitForTailCredit(channel);
            }
            allocator.reconsider(channel);
        }
    }

    private void countWaitForTailCredit(Channel channel) {
        double tailSent = channel.wire.upstream.speedup.cyclesOf(channel.heldSinceStep);
        tallies.held(channel.tally, Math.max(0, calendar.now() - tailSent));
    }

    private void sendHeader(Channel from, Channel to, long cycle, long arrival) {
        Message message = from.messages.first();
        from.atHeader = false;
        to.headerArrival = arrival;
        to.waited = cycle - message.readyAt + (to.hasQueues ? to.wire.lastWait() : 0);
        message.hops += to.wire.link.role() == Edge.Role.NETWORK ? 1 : 0;
        message.readyAt = arrival + to.allocationCycles;
        if (to.kind != Channel.Kind.SINK) {
            boolean isFirst = to.messages.isEmpty();
            to.messages.add(message);
            if (isFirst) {
                allocator.headerArrives(to, arrival);
            }
        }
    }

    private void sendTail(Channel from, Channel to, long cycle, long arrival) {
        Message message = from.messages.removeFirst();
        tallies.crossed(to.tally, 1, message.flits, to.waited, arrival + 1 - to.headerArrival);
        tallies.held(to.tally, from.domain.cyclesSince(to.heldSinceStep));
        to.heldSinceStep = from.domain.step + 1;
        from.out = null;
        to.owner = null;
        allocator.reconsider(to);
        if (to.kind == Channel.Kind.SINK) {
            calendar.schedule(arrival, message, deliver);
        }
        SourceQueue source = from.source;
        if (source == null) {
            if (!from.messages.isEmpty()) {
                advanceToNextHeader(from, cycle);
            }
        } else if (source.waiting().isEmpty()) {
            source.idleSenders().add(from.id);
        } else {
            load(from, source.waiting().removeFirst(), cycle + 1);
        }
    }

    private void advanceToNextHeader(Channel channel, long cycle) {
        long arrival = (long) channel.messages.first().readyAt - channel.allocationCycles;
        if (arrival > cycle) {
            allocator.headerArrives(channel, arrival);
        } else {
            allocator.headerAtFront(channel, channel.domain.step + 1);
        }
    }

    /** Drops the channels that can no longer move. */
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
