package org.crosspoint.simulation.wormhole;

import java.util.Arrays;
import org.crosspoint.simulation.kernel.Chance;
import org.crosspoint.simulation.kernel.IntList;
import org.crosspoint.simulation.kernel.Message;
import org.crosspoint.simulation.kernel.Wheel;
import org.crosspoint.simulation.kernel.World;
import org.crosspoint.simulation.network.RouteTable;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Routes headers and gives them virtual channels, first come, first served, with random ties. The headers that wait at
 * a vertex are looked at only when something changes there.
 */
final class ChannelAllocator {
    private final Plant plant;
    private final Channel[] channels;
    private final RouteTable routes;
    private final AdaptiveRoutes adaptive;
    private final Chance chance;
    private final int[] linkOfLane;
    private final Wheel requests;
    /** By vertex: the channels whose headers wait, oldest first. */
    private final IntList[] waiting;

    private final boolean[] hasChanged;
    private final IntList changed = new IntList();
    private final IntList granted = new IntList();

    ChannelAllocator(World world, Plant plant, RouteTable routes, AdaptiveRoutes adaptive, int horizon) {
        this.plant = plant;
        this.routes = routes;
        this.adaptive = adaptive;
        channels = plant.channels;
        chance = world.chance();
        linkOfLane = new int[plant.firstOfLane.length];
        Arrays.setAll(linkOfLane, world.scenario().routes().lanes()::link);
        requests = new Wheel(horizon);
        waiting = new IntList[world.graph().vertexCount()];
        Arrays.setAll(waiting, vertex -> new IntList());
        hasChanged = new boolean[waiting.length];
    }

    boolean isIdle() {
        return requests.isEmpty() && changed.isEmpty();
    }

    /** The first message of a channel has its header at the front of the buffer from a cycle on. */
    void headerAtFront(Channel channel, long cycle) {
        channel.flitsLeft = channel.messages.first().flits;
        channel.atHeader = true;
        // Getting a channel is the last cycle of the allocation delay.
        requests.add(cycle + Math.max(0, channel.allocation - 1), channel.id);
    }

    /** A channel may have become one that a waiting header can take. */
    void reconsider(Channel channel) {
        int vertex = channel.wire.link.from();
        if (!waiting[vertex].isEmpty()) {
            markChanged(vertex);
        }
    }

    /** Returns the channels whose headers got one. The list is valid until the next call. */
    IntList allocate(long cycle) {
        IntList due = requests.take(cycle);
        due.shuffle(chance);
        for (int i = 0; i < due.size(); i++) {
            Channel channel = channels[due.get(i)];
            if (channel.kind != Channel.Kind.SENDER) {
                route(channel);
            }
            channel.isWaiting = true;
            waiting[channel.wire.vertex].add(channel.id);
            markChanged(channel.wire.vertex);
        }
        granted.clear();
        for (int i = 0; i < changed.size(); i++) {
            hasChanged[changed.get(i)] = false;
            serve(waiting[changed.get(i)], cycle);
        }
        changed.clear();
        return granted;
    }

    private void markChanged(int vertex) {
        if (!hasChanged[vertex]) {
            hasChanged[vertex] = true;
            changed.add(vertex);
        }
    }

    private void route(Channel channel) {
        int lane = routes.advance(channel.messages.first());
        boolean ownSink = plant.parallel[linkOfLane[lane]];
        channel.wantedFirst = plant.firstOfLane[lane] + (ownSink ? channel.inputNumber : 0);
        channel.wantedCount = ownSink ? 1 : plant.countOfLane[lane];
    }

    private void serve(IntList queue, long cycle) {
        int kept = 0;
        for (int i = 0; i < queue.size(); i++) {
            Channel channel = channels[queue.get(i)];
            Channel chosen = anyAdaptive(channel);
            if (chosen == null) {
                chosen = nextWanted(channel);
            }
            if (chosen == null) {
                queue.set(kept++, channel.id);
            } else {
                grant(channel, chosen, cycle);
            }
        }
        queue.truncate(kept);
    }

    private @Nullable Channel anyAdaptive(Channel channel) {
        IntList candidates = adaptive.from(channel);
        Channel chosen = null;
        int free = 0;
        for (int i = 0; i < candidates.size(); i++) {
            if (channels[candidates.get(i)].isFree() && chance.below(++free) == 0) {
                chosen = channels[candidates.get(i)];
            }
        }
        return chosen;
    }

    /**
     * The next free channel in rotation. A switch allocator does not look at credits; a sender into one waits for a
     * channel that has some; without a pipeline a channel with room is preferred.
     */
    private @Nullable Channel nextWanted(Channel channel) {
        int count = channel.wantedCount;
        int number = channel.lastGranted + 1 - channel.wantedFirst;
        Channel full = null;
        for (int tried = 0; tried < count; tried++, number++) {
            number = number < 0 || number >= count ? 0 : number;
            Channel candidate = channels[channel.wantedFirst + number];
            if (candidate.owner == null) {
                if (channel.pipelined || candidate.credits > 0) {
                    return candidate;
                }
                boolean waitsForRoom = channel.kind == Channel.Kind.SENDER && candidate.pipelined;
                full = full == null && !waitsForRoom ? candidate : full;
            }
        }
        return full;
    }

    private void grant(Channel channel, Channel out, long cycle) {
        if (out.kind == Channel.Kind.ADAPTIVE) {
            Message message = channel.messages.first();
            message.place = out.wire.vertex;
        }
        channel.isWaiting = false;
        channel.out = out;
        channel.lastGranted = out.id;
        channel.earliest = cycle + Math.min(1, channel.allocation);
        out.owner = channel;
        out.grantedAt = cycle;
        granted.add(channel.id);
    }
}
