package org.crosspoint.analysis.diagnosis;

import java.util.Comparator;
import java.util.Optional;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.Timing;

/**
 * Tells a link that is short of bandwidth from one that has enough. Messages that wait for the latter hold up others
 * behind them, and that makes queues that its load does not explain.
 *
 * @param congestion the delay that messages cause each other in the network
 */
record HeadOfLine(Loads loads, double congestion) {
    /** With so many channels to choose from, few messages wait behind another. */
    private static final int ENOUGH_CHANNELS = 4;

    /** That of two equally likely ways is a half. */
    private static final double SOME_DIVERGENCE = 0.25;

    /** No number of channels lets a router carry more than about this share of its links' bandwidth. */
    private static final double ATTAINABLE = 0.9;

    /** The link with too few channels, if blocking explains the delay that is charged to one. */
    Optional<LinkLoad> behind(LinkLoad link) {
        return FlowControl.blocks(loads.scenario().graph()) && hasEnoughBandwidth(link)
                ? mixedQueueAt(link)
                : Optional.empty();
    }

    private boolean hasEnoughBandwidth(LinkLoad link) {
        if (loads.readings().isSaturated()) {
            return link.load() < ATTAINABLE;
        }
        double withoutBlocking = loads.links().stream()
                .mapToDouble(other -> Queues.waiting(other.load()))
                .sum();
        return link.load() < Queues.LONG && !isBursty() && congestion > withoutBlocking;
    }

    /** The link itself or the busiest that feeds it, if that has few channels and messages for different ways. */
    private Optional<LinkLoad> mixedQueueAt(LinkLoad link) {
        return isMixedQueue(link)
                ? Optional.of(link)
                : loads.scenario().graph().incoming(link.link().from()).stream()
                        .map(edge -> loads.links().get(edge.index()))
                        .filter(feeder -> feeder.turns().stream().anyMatch(turn -> turn.link() == link.index()))
                        .filter(HeadOfLine::isMixedQueue)
                        .max(Comparator.comparingDouble(LinkLoad::load));
    }

    private static boolean isMixedQueue(LinkLoad link) {
        return link.crowding() * ENOUGH_CHANNELS > 1 && link.divergence() >= SOME_DIVERGENCE;
    }

    /** Bursts make long queues at a low mean load too. */
    private boolean isBursty() {
        Load load = loads.scenario().load();
        return load.sources() instanceof Sources.Open open
                ? open.arrivalScv().stream().anyMatch(scv -> scv > 1)
                : load.streams().stream()
                        .anyMatch(stream -> stream.timing() instanceof Timing.Replay
                                || stream.timing() instanceof Timing.Open timing
                                        && (timing.bursts().isPresent() || timing.arrivalScv() > 1));
    }
}
