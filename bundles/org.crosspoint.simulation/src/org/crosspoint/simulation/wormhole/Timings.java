package org.crosspoint.simulation.wormhole;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.simulation.network.Arbiter;
import org.crosspoint.simulation.network.WholeCycles;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.MessageClass;
import org.eclipse.jdt.annotation.Nullable;

/** Turns the delays and speed-ups of the model into clock domains, and into the timing of each link's channels. */
final class Timings {
    /** The domain whose steps are the cycles, and the others. */
    final ClockDomain linkClock;

    final ClockDomain[] fastClocks;

    /** The most cycles ahead that anything falls due. */
    final int horizon;

    /** None unless links or switches differ in width or clock. With them, what is called a cycle is a tick. */
    final @Nullable PacedTimings paced;

    final int ticksPerCycle;

    private final List<MessageClass> classes;
    private final Graph graph;
    private final List<ClockDomain> domainOfVertex;

    Timings(Graph graph, List<MessageClass> classes) {
        this.graph = graph;
        this.classes = classes;
        PacedTimings inTicks = Ticks.areNeeded(graph) ? new PacedTimings(graph) : null;
        paced = inTicks;
        ticksPerCycle = inTicks == null ? 1 : inTicks.ticks.perCycle();
        horizon = 1 + graph.links().stream().mapToInt(this::horizon).max().orElse(0);
        linkClock = new ClockDomain(Speedup.NONE, horizon);
        int allocation = vertices().map(this::allocation).max().orElse(0);
        var domains = new LinkedHashMap<Speedup, ClockDomain>();
        domains.put(Speedup.NONE, linkClock);
        domainOfVertex = vertices()
                .mapToObj(vertex ->
                        domains.computeIfAbsent(speedup(vertex), speedup -> new ClockDomain(speedup, allocation + 1)))
                .toList();
        fastClocks = domains.values().stream().filter(domain -> domain.isFast).toArray(ClockDomain[]::new);
    }

    ClockDomain domainOf(int vertex) {
        return domainOfVertex.get(vertex);
    }

    /** The ticks that a link takes for a flit. */
    double period(Edge link) {
        return ticksPerCycle / link.bandwidth();
    }

    /** A link's port on the crossbar of the switch at one of its ends. */
    CrossbarPort newPort(int id, @Nullable OutputQueue queue, Edge link, int vertex) {
        boolean withinInputs = ranksWithinInputs(vertex);
        Arbiter arbiter = withinInputs && vertex == link.to() ? null : newArbiter(vertex);
        return paced == null && arbiter == null
                ? new CrossbarPort(id, queue)
                : new GatedPort(
                        id, queue, new Gate(period(link) / new Delays(graph).speedup(vertex), arbiter), withinInputs);
    }

    /** For one of the places at a vertex where messages compete. A class keeps its share while a header is routed. */
    @Nullable
    Arbiter newArbiter(int vertex) {
        double absence = 1
                + (graph.isSwitch(vertex)
                        ? graph.switchAt(vertex).routerDelay()
                                * graph.switchAt(vertex).clock()
                        : 0);
        return Arbiter.of(graph.arbitrationAt(vertex), classes, absence);
    }

    boolean ranksWithinInputs(int vertex) {
        return graph.fabric().ranksWithinInputs() && graph.isPipelined(vertex);
    }

    int inputSpeedup(int vertex) {
        return graph.isSwitch(vertex) ? graph.routerAt(vertex).inputSpeedup() : 1;
    }

    int outputSpeedup(int vertex) {
        return graph.isSwitch(vertex) ? graph.routerAt(vertex).outputSpeedup() : 1;
    }

    boolean isSpeculative(int vertex) {
        return graph.isSwitch(vertex) && graph.routerAt(vertex).speculative();
    }

    /** For a link that its crossbar can outrun. */
    @Nullable
    OutputQueue newOutputQueue(Edge link) {
        return outrunsLinks(link.from()) ? new OutputQueue(speedup(link.from()), traversal(link.from())) : null;
    }

    Channel.Timing of(Edge link) {
        boolean toSwitch = graph.isSwitch(link.to());
        int latency = WholeCycles.of(link.latency());
        int crossing = outrunsLinks(link.from()) ? latency : traversal(link.from()) + latency;
        int depth = link.bufferDepth().size();
        boolean awaitsTailCredit = waitsForTailCredit(link.from()) || waitsForTailCredit(link.to());
        PacedTimings inTicks = paced;
        if (graph.isPipelined(toSwitch ? link.to() : link.from())) {
            // As in BookSim, a node that waits for a tail's credit takes one cycle to act on it, whatever routers take.
            boolean nodeWaits = awaitsTailCredit && !graph.isSwitch(link.from());
            int creditDelay = nodeWaits ? 1 : graph.fabric().creditDelay().orElse(0);
            if (inTicks != null) {
                return inTicks.pipelined(link, creditDelay, isSpeculative(link.to()), awaitsTailCredit);
            }
            return new Channel.Timing(
                    depth,
                    crossing,
                    1 + latency + creditDelay,
                    allocation(link.to()),
                    1,
                    toSwitch,
                    isSpeculative(link.to()),
                    awaitsTailCredit);
        }
        if (inTicks != null) {
            return inTicks.flowThrough(link, awaitsTailCredit);
        }
        // Without credits, each cycle of the way holds a flit; the last is a slot of the buffer.
        int way = WholeCycles.of(speedup(link.from()).cyclesOf(traversal(link.from()))) + latency;
        int capacity = !toSwitch || link.bufferDepth().isUnlimited() ? Channel.UNLIMITED : depth + way - 1;
        return new Channel.Timing(capacity, crossing, 0, 0, 1, false, false, awaitsTailCredit);
    }

    private int horizon(Edge link) {
        Channel.Timing timing = of(link);
        int queued =
                outrunsLinks(link.from()) ? traversal(link.from()) + OutputQueue.MOST_FLITS + Wire.MOST_OUTPUTS : 0;
        int creditQueued = speedup(link.to()).equals(Speedup.NONE) ? 0 : OutputQueue.MOST_FLITS;
        int paused = paced == null ? 0 : (int) period(link) + ticksPerCycle;
        return queued
                + paused
                + timing.crossing()
                + Math.max(timing.allocation(), creditQueued + timing.creditReturn());
    }

    private IntStream vertices() {
        return IntStream.range(0, graph.vertexCount());
    }

    private Speedup speedup(int vertex) {
        return graph.isSwitch(vertex) && paced == null
                ? Speedup.of(graph.routerAt(vertex).speedup())
                : Speedup.NONE;
    }

    private boolean outrunsLinks(int vertex) {
        return paced == null && (outputSpeedup(vertex) > 1 || !speedup(vertex).equals(Speedup.NONE));
    }

    private boolean waitsForTailCredit(int vertex) {
        return graph.isSwitch(vertex) && graph.routerAt(vertex).waitForTailCredit();
    }

    private int allocation(int vertex) {
        return graph.isSwitch(vertex) ? WholeCycles.of(graph.fabric().allocationDelayAt(graph.switchAt(vertex))) : 0;
    }

    /** The part of the router delay that every flit has. */
    private int traversal(int vertex) {
        return graph.isSwitch(vertex) ? WholeCycles.of(graph.switchAt(vertex).routerDelay()) - allocation(vertex) : 0;
    }
}
