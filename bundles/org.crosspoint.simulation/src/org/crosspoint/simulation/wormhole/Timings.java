package org.crosspoint.simulation.wormhole;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.simulation.network.WholeCycles;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.eclipse.jdt.annotation.Nullable;

/** Turns the delays and speed-ups of the model into clock domains, and into the timing of each link's channels. */
final class Timings {
    /** The domain whose steps are the cycles, and the others. */
    final ClockDomain linkClock;

    final ClockDomain[] fastClocks;

    /** The most cycles ahead that anything falls due. */
    final int horizon;

    private final Graph graph;
    private final List<ClockDomain> domainOfVertex;

    Timings(Graph graph) {
        this.graph = graph;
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
        if (graph.isPipelined(toSwitch ? link.to() : link.from())) {
            // As in BookSim, a node that waits for a tail's credit takes one cycle to act on it, whatever routers take.
            boolean nodeWaits = awaitsTailCredit && !graph.isSwitch(link.from());
            int creditReturn =
                    1 + latency + (nodeWaits ? 1 : graph.fabric().creditDelay().orElse(0));
            return new Channel.Timing(
                    depth,
                    crossing,
                    creditReturn,
                    allocation(link.to()),
                    toSwitch,
                    isSpeculative(link.to()),
                    awaitsTailCredit);
        }
        // Without credits, each cycle of the way holds a flit; the last is a slot of the buffer.
        int way = WholeCycles.of(speedup(link.from()).cyclesOf(traversal(link.from()))) + latency;
        int capacity = !toSwitch || link.bufferDepth().isUnlimited() ? Channel.UNLIMITED : depth + way - 1;
        return new Channel.Timing(capacity, crossing, 0, 0, false, false, awaitsTailCredit);
    }

    private int horizon(Edge link) {
        Channel.Timing timing = of(link);
        int queued =
                outrunsLinks(link.from()) ? traversal(link.from()) + OutputQueue.MOST_FLITS + Wire.MOST_OUTPUTS : 0;
        int creditQueued = speedup(link.to()).equals(Speedup.NONE) ? 0 : OutputQueue.MOST_FLITS;
        return queued + timing.crossing() + Math.max(timing.allocation(), creditQueued + timing.creditReturn());
    }

    private IntStream vertices() {
        return IntStream.range(0, graph.vertexCount());
    }

    private Speedup speedup(int vertex) {
        return graph.isSwitch(vertex) ? Speedup.of(graph.routerAt(vertex).speedup()) : Speedup.NONE;
    }

    private boolean outrunsLinks(int vertex) {
        return outputSpeedup(vertex) > 1 || !speedup(vertex).equals(Speedup.NONE);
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
