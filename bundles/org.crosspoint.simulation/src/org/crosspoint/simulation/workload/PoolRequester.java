package org.crosspoint.simulation.workload;

import java.util.stream.IntStream;
import org.crosspoint.simulation.kernel.Calendar;
import org.crosspoint.simulation.kernel.Chance;
import org.crosspoint.simulation.kernel.Handler;
import org.crosspoint.simulation.kernel.Message;
import org.crosspoint.simulation.kernel.MessagePool;
import org.crosspoint.simulation.kernel.World;
import org.crosspoint.topology.load.Sources;

/** One exponential server that hands a fixed population of messages to processors chosen at random. */
final class PoolRequester implements Requester {
    private final Calendar calendar;
    private final Chance chance;
    private final MessagePool messages;
    private final Sources.Pool sources;
    private final Handler issue;
    private final Handler onServed = this::served;
    private final boolean clocked;
    private final int[] active;
    private int present;

    PoolRequester(World world, Sources.Pool sources, Handler issue) {
        calendar = world.calendar();
        chance = world.chance();
        messages = world.messages();
        this.sources = sources;
        this.issue = issue;
        clocked = world.isClocked();
        active = IntStream.range(0, world.graph().processors().size())
                .filter(world.scenario().load()::isActive)
                .toArray();
    }

    @Override
    public void start() {
        present = sources.population();
        serve();
    }

    @Override
    public void ended(Message message) {
        if (++present == 1) {
            serve();
        }
    }

    private void serve() {
        calendar.schedule(calendar.now() + chance.exponential() / sources.returnRate(), messages.take(), onServed);
    }

    private void served(Message message) {
        if (--present > 0) {
            serve();
        }
        message.processor = active[chance.below(active.length)];
        if (clocked) {
            calendar.schedule(Math.ceil(calendar.now()), message, issue);
        } else {
            issue.handle(message);
        }
    }
}
