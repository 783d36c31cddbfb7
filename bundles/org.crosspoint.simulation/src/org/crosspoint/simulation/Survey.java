package org.crosspoint.simulation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.Adaptivity;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteFlows;
import org.crosspoint.topology.routing.RouteTree;

/**
 * What the routes alone tell about a run: its time scale, and the work that open sources offer each link and memory. No
 * run can tell a load of 100.1% from one of 99.9%, but adding up the traffic can. No figure of a result comes from here.
 */
final class Survey {
    private final Scenario scenario;
    private final Graph graph;
    private final Load load;
    private final Lanes lanes;
    private final double[] rates;
    private final boolean open;
    private final boolean loses;
    private final RouteFlows flitFlows;
    private final double[] flitsOnLink;
    private double longestJourney;
    private double highestLoad;
    private Optional<Bottleneck> mostLoaded = Optional.empty();

    Survey(Scenario scenario, Run run) {
        this.scenario = scenario;
        graph = scenario.graph();
        load = scenario.load();
        lanes = scenario.routes().lanes();
        open = load.sources() instanceof Sources.Open;
        loses = load.sources() instanceof Sources.Open sources
                && sources.retryDelay().isEmpty();
        rates = IntStream.range(0, graph.processors().size())
                .mapToDouble(p -> load.sources() instanceof Sources.Open sources
                        ? sources.rates().get(p)
                        : load.isActive(p) ? 1 : 0)
                .toArray();
        flitFlows = RouteFlows.onLanes(scenario.routes());
        double[] timeOfLane =
                IntStream.range(0, lanes.count()).mapToDouble(this::timeOfLane).toArray();
        boolean allReply = graph.memories().stream().noneMatch(this::isLossy);
        for (int endpoint = 0; endpoint < graph.endpointCount(); endpoint++) {
            run.checkCancelled();
            follow(endpoint, timeOfLane, allReply);
        }
        flitsOnLink = flitFlows.ofLinks();
        if (open) {
            graph.links().forEach(link -> consider(link.ref(), loadOn(link)));
            graph.memories().forEach(node -> consider(node.ref(), loadOn(node)));
        }
    }

    /** About the longest that a transaction takes in an empty network. */
    double unloadedTime() {
        double memory = graph.memories().stream()
                        .mapToDouble(MemoryNode::slowdown)
                        .max()
                        .orElse(1)
                * load.mean(TransactionType::memoryTime);
        double journey = (scenario.routes().detours().isPresent() ? 2 : 1) * longestJourney
                + longestMessage()
                + graph.fabric().sourceDelay();
        return (load.hasReplies() ? 2 : 1) * journey + memory;
    }

    /** About the transactions per cycle of an empty network. */
    double unloadedThroughput() {
        double time = unloadedTime();
        if (load.sources() instanceof Sources.Closed closed) {
            return IntStream.range(0, rates.length)
                    .mapToDouble(p -> closed.outstanding().get(p)
                            / (time + closed.thinkTime().get(p)))
                    .sum();
        }
        if (load.sources() instanceof Sources.Pool pool) {
            return Math.min(pool.returnRate(), pool.population() / time);
        }
        return Arrays.stream(rates).sum();
    }

    /** The highest ratio of the work that a link or memory is certain to be offered to the work that it can do. */
    double highestLoad() {
        return highestLoad;
    }

    /** Whether nothing blocks and every load is known, so that loads below 1 mean that there is a steady state. */
    boolean isConclusive() {
        return graph.queuesAtOutputs()
                && !isSteered()
                && graph.links().stream().noneMatch(link -> graph.isPerChannel(link))
                && !(load.hasReplies() && graph.memories().stream().anyMatch(this::isLossy));
    }

    Optional<Bottleneck> mostLoaded() {
        return mostLoaded;
    }

    private double longestMessage() {
        return load.transactions().stream()
                .mapToInt(type -> Math.max(type.requestFlits(), type.replyFlits()))
                .max()
                .orElse(1);
    }

    private double timeOfLane(int lane) {
        Edge link = graph.links().get(lanes.link(lane));
        double flits = graph.fabric().switching() == Switching.STORE_AND_FORWARD ? longestMessage() : 1;
        return flits * link.latency()
                + (graph.isSwitch(link.to()) ? graph.switchAt(link.to()).routerDelay() : 0);
    }

    private void follow(int endpoint, double[] timeOfLane, boolean allReply) {
        double[] flits = scenario.requestsTo(endpoint, rates);
        double[] replies = load.hasReplies() ? scenario.repliesTo(endpoint, rates) : new double[flits.length];
        int[] senders = IntStream.range(0, flits.length)
                .filter(source -> flits[source] + replies[source] > 0)
                .toArray();
        if (senders.length == 0) {
            return;
        }
        RouteTree tree = scenario.routes().towards(endpoint);
        double[] remaining = tree.remaining(timeOfLane);
        double requestFlits = load.mean(TransactionType::requestFlits);
        double replyFlits = allReply ? load.mean(TransactionType::replyFlits) : 0;
        for (int source : senders) {
            longestJourney = Math.max(longestJourney, remaining[tree.start(source)]);
            flits[source] = flits[source] * requestFlits + replies[source] * replyFlits;
        }
        flitFlows.add(tree, flits);
    }

    /** Whether congestion chooses among the links. Duato's routing does so only where there are virtual channels. */
    private boolean isSteered() {
        return scenario.routes().isAdaptive()
                && (scenario.routes().adaptivity() != Adaptivity.ESCAPE
                        || graph.fabric().switching() == Switching.WORMHOLE);
    }

    /** Whether all the traffic that an idle network puts on a link must take it under any load. */
    private boolean isUnavoidable(Edge link) {
        return !isSteered()
                || link.role() == Edge.Role.INJECTION
                        && graph.outgoing(link.from()).size() == 1
                || link.role() == Edge.Role.EJECTION
                        && graph.incoming(link.to()).size() == 1;
    }

    /** 0 where traffic can go another way, or shares out among parallel links. */
    private double loadOn(Edge link) {
        if (graph.isPerChannel(link) || !isUnavoidable(link)) {
            return 0;
        }
        return flitsOnLink[link.index()]
                * switch (graph.fabric().switching()) {
                    case STORE_AND_FORWARD -> link.latency();
                    case WORMHOLE -> 1;
                    case DEFLECTION -> 0;
                };
    }

    private double loadOn(MemoryNode node) {
        double[] shares = load.traffic().column(node.index());
        double requests = IntStream.range(0, rates.length)
                .mapToDouble(p -> rates[p] * shares[p])
                .sum();
        return isLossy(node) ? 0 : requests * node.slowdown() * load.mean(TransactionType::memoryTime);
    }

    private boolean isLossy(MemoryNode node) {
        return loses && !node.queueCapacity().isUnlimited();
    }

    private void consider(ElementRef element, double offered) {
        if (offered > highestLoad * (1 + 1e-9)) {
            highestLoad = offered;
            mostLoaded = Optional.of(Bottleneck.busy(element, offered));
        }
    }
}
