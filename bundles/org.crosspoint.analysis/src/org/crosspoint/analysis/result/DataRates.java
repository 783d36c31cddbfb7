package org.crosspoint.analysis.result;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.RouteFlows;

/** Derives data rates from a solver's throughputs and utilisations, wherever it gives none of its own. */
final class DataRates {
    private final Scenario scenario;
    private final Graph graph;
    private final Load load;
    private final double flitRate;
    private final ResultBuilder result;
    private double[] meanFlits = new double[0];

    /** @param flitRate the bytes a second of one flit a cycle */
    DataRates(Scenario scenario, double flitRate, ResultBuilder result) {
        this.scenario = scenario;
        graph = scenario.graph();
        load = scenario.load();
        this.flitRate = flitRate;
        this.result = result;
    }

    void add() {
        // Streams differ in size from node to node, so only their solver knows what each node moves.
        boolean oneMix = load.streams().isEmpty();
        if (oneMix) {
            double data = load.mean(TransactionType::dataFlits);
            derive(result.summary(), Metrics.THROUGHPUT, data);
            graph.processors()
                    .forEach(node ->
                            result.given(node.ref()).ifPresent(figures -> derive(figures, Metrics.THROUGHPUT, data)));
            graph.memories()
                    .forEach(node ->
                            result.given(node.ref()).ifPresent(figures -> derive(figures, Metrics.THROUGHPUT, data)));
        }
        for (Edge link : graph.links()) {
            result.given(link.ref()).ifPresent(figures -> addToLink(link, figures, oneMix));
        }
    }

    /** Without a throughput there is no steady state, and a utilisation is only what the link is offered. */
    private void addToLink(Edge link, Figures.Builder figures, boolean oneMix) {
        Figures given = figures.build();
        if (given.get(Metrics.THROUGHPUT).isEmpty()
                || given.get(Metrics.DATA_RATE).isPresent()) {
            return;
        }
        if (graph.flitTime(link) > 0
                && !graph.isPerChannel(link)
                && given.get(Metrics.UTILIZATION).isPresent()) {
            derive(figures, Metrics.UTILIZATION, 1 / graph.flitTime(link));
        } else if (oneMix) {
            derive(figures, Metrics.THROUGHPUT, meanFlitsOn(link));
        }
    }

    private void derive(Figures.Builder figures, Metric from, double flits) {
        Figures given = figures.build();
        if (given.get(from).isEmpty() || given.get(Metrics.DATA_RATE).isPresent()) {
            return;
        }
        Double halfWidth = given.confidence().get(from);
        double factor = flits * flitRate;
        if (halfWidth == null) {
            figures.put(Metrics.DATA_RATE, factor * given.value(from));
        } else {
            figures.put(Metrics.DATA_RATE, factor * given.value(from), factor * halfWidth);
        }
    }

    /** The mean length of the messages on a link, which depends on how many of them are replies. */
    private double meanFlitsOn(Edge link) {
        if (!load.hasReplies()) {
            return load.mean(TransactionType::requestFlits);
        }
        if (meanFlits.length == 0) {
            double[] rates = graph.processors().stream()
                    .mapToDouble(node -> result.given(node.ref())
                            .map(figures ->
                                    figures.build().get(Metrics.THROUGHPUT).orElse(0))
                            .orElse(load.isActive(node.index()) ? 1.0 : 0.0))
                    .toArray();
            double[] requests = onLinks(endpoint -> scenario.requestsTo(endpoint, rates));
            double[] replies = onLinks(endpoint -> scenario.repliesTo(endpoint, rates));
            meanFlits = graph.links().stream()
                    .mapToDouble(each -> meanOf(requests[each.index()], replies[each.index()]))
                    .toArray();
        }
        return meanFlits[link.index()];
    }

    private double meanOf(double requests, double replies) {
        ToDoubleFunction<TransactionType> answered = type -> type.hasReply() ? 1 : 0;
        // An adaptive or deflected message may take a link that no planned route does.
        double asked = requests + replies > 0 ? requests : 1;
        double replied = requests + replies > 0 ? replies : 1;
        return (asked * load.mean(TransactionType::requestFlits) + replied * load.mean(TransactionType::replyFlits))
                / (asked + replied * load.mean(answered));
    }

    private double[] onLinks(IntFunction<double[]> sentTo) {
        RouteFlows flows = RouteFlows.onLanes(scenario.routes());
        for (int endpoint = 0; endpoint < graph.endpointCount(); endpoint++) {
            double[] sent = sentTo.apply(endpoint);
            if (Arrays.stream(sent).sum() > 0) {
                flows.add(scenario.routes().towards(endpoint), sent);
            }
        }
        return flows.ofLinks();
    }
}
