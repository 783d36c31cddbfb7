package org.crosspoint.simulation.wormhole;

import java.util.List;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.simulation.kernel.Calendar;
import org.crosspoint.simulation.kernel.Handler;
import org.crosspoint.simulation.kernel.IntList;
import org.crosspoint.simulation.kernel.Message;
import org.crosspoint.simulation.kernel.World;
import org.crosspoint.simulation.network.Steering;
import org.crosspoint.simulation.network.Transport;
import org.crosspoint.simulation.network.WholeCycles;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.routing.Lanes;

/**
 * Wormhole switching. Each cycle flits and credits arrive, headers get channels, and flits move; a router with a
 * speed-up does the last two in each of its steps.
 */
public final class WormholeNetwork implements Transport {
    private final Graph graph;
    private final Lanes lanes;
    private final Calendar calendar;
    private final Steering routes;
    private final Plant plant;
    private final ChannelAllocator allocator;
    private final Buffers buffers;
    private final DirectSwitching direct;
    private final SwitchAllocator pipelined;
    private final DeadlockFinder deadlocks;
    private double nextStep = Double.POSITIVE_INFINITY;

    public WormholeNetwork(World world, Handler deliver) {
        graph = world.graph();
        lanes = world.scenario().routes().lanes();
        calendar = world.calendar();
        plant = new Plant(world);
        routes = new Steering(world, new OutputCongestion(graph, plant, lanes));
        var adaptive = new AdaptiveRoutes(world, plant);
        allocator = new ChannelAllocator(world, plant, routes, adaptive);
        buffers = new Buffers(plant, allocator, calendar, deliver);
        direct = new DirectSwitching(plant.channels, buffers);
        pipelined = new SwitchAllocator(plant.channels, buffers);
        deadlocks = new DeadlockFinder(plant.channels, adaptive);
    }

    @Override
    public void send(Message message) {
        routes.start(message);
        int lane = routes.advance(message);
        int link = lanes.link(lane);
        int copy = plant.parallel[link] ? routes.plan(message) - lanes.firstLeaving(lanes.target(lane)) : 0;
        SourceQueue source = plant.sources[link][copy];
        message.readyAt = Math.ceil(calendar.now());
        nextStep = Math.min(nextStep, message.readyAt);
        if (source.idleSenders().isEmpty()) {
            source.waiting().add(message);
        } else {
            buffers.load(plant.channels[source.idleSenders().removeLast()], message, (long) message.readyAt);
        }
    }

    @Override
    public double nextStep() {
        return nextStep;
    }

    @Override
    public int step() {
        long cycle = (long) nextStep;
        buffers.beginCycle(cycle);
        allocator.admitArrivals(cycle);
        ClockDomain linkClock = plant.timings.linkClock;
        int work = allocate(linkClock, cycle);
        // Direct moves go first, because they free slots that can be used in the same cycle.
        direct.moveFlits(cycle);
        pipelined.moveFlits(linkClock, cycle);
        boolean idle = true;
        for (ClockDomain domain : plant.timings.fastClocks) {
            work += takeSteps(domain, cycle);
            idle &= domain.isIdle();
        }
        buffers.endStep(linkClock);
        work += buffers.endCycle();
        idle = idle && linkClock.isIdle() && buffers.isIdle() && allocator.isIdle();
        nextStep = idle ? Double.POSITIVE_INFINITY : cycle + 1;
        return work;
    }

    private int takeSteps(ClockDomain domain, long cycle) {
        int work = 0;
        long end = domain.speedup.firstStepOf(cycle + 1);
        for (long step = domain.speedup.firstStepOf(cycle); step < end && !domain.isIdle(); step++) {
            work += 1 + allocate(domain, step);
            pipelined.moveFlits(domain, cycle);
            buffers.endStep(domain);
        }
        return work;
    }

    private int allocate(ClockDomain domain, long step) {
        domain.step = step;
        IntList granted = allocator.allocate(domain);
        for (int i = 0; i < granted.size(); i++) {
            buffers.wake(plant.channels[granted.get(i)]);
        }
        return granted.size();
    }

    @Override
    public List<LinkChannel> deadlock() {
        return deadlocks.cycle().stream()
                .map(channel -> new LinkChannel(
                        channel.wire.link.ref(), channel.id - channel.wire.firstChannel, channel.wire.channelCount))
                .toList();
    }

    @Override
    public void report(ResultBuilder result, boolean steady) {
        plant.tallies.report(result, steady);
        WholeCycles.report(graph, result);
    }
}
