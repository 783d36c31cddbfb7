package org.crosspoint.simulation.wormhole;

import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** The timing of channels, in ticks, where links and switches differ in width or clock. */
final class PacedTimings {
    final Ticks ticks;

    private final Graph graph;
    private final Delays delays;

    PacedTimings(Graph graph) {
        this.graph = graph;
        delays = new Delays(graph);
        ticks = Ticks.of(graph);
    }

    Channel.Timing pipelined(Edge link, int creditDelay, boolean speculative, boolean awaitsTailCredit) {
        return new Channel.Timing(
                link.bufferDepth().size(),
                ticks.in(delays.crossing(link)),
                ticks.in(delays.creditReturn(link, creditDelay)),
                ticks.in(delays.allocation(link.to())),
                ticks.in(delays.stage(link.to())),
                graph.isSwitch(link.to()),
                speculative,
                awaitsTailCredit);
    }

    /** The way holds the flits that keep the link busy. A node takes flits at once, so only the switch holds any for it. */
    Channel.Timing flowThrough(Edge link, boolean awaitsTailCredit) {
        int crossing = ticks.in(delays.crossing(link));
        double period = ticks.perCycle() / link.bandwidth();
        int jitter = Math.abs(period - Math.rint(period)) < Ticks.ROUNDING ? 0 : 1;
        int onTheWay = (int) Math.ceil((crossing + jitter) / period - Ticks.ROUNDING);
        int capacity = link.bufferDepth().isUnlimited()
                ? Channel.UNLIMITED
                : link.bufferDepth().size() + (graph.isSwitch(link.to()) ? onTheWay - 1 : 0);
        return new Channel.Timing(capacity, crossing, 0, 0, 1, false, false, awaitsTailCredit);
    }
}
