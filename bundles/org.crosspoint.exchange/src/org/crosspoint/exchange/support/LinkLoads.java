package org.crosspoint.exchange.support;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosspoint.model.Node;
import org.crosspoint.model.query.Names;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.routing.RouteTree;

/** What amounts of traffic put on each link of a network, along its routes. */
public final class LinkLoads {
    private final Scenario scenario;
    private final Map<String, Integer> endpoints = new HashMap<>();
    private final Map<Integer, Map<Integer, Double>> byDestination = new TreeMap<>();

    public LinkLoads(Scenario scenario) {
        this.scenario = scenario;
        scenario.graph().processors().forEach(node -> endpoints.put(node.ref().name(), node.index()));
        scenario.graph().memories().forEach(node -> endpoints.put(node.ref().name(), node.vertex()));
    }

    public void add(Node from, Node to, double amount) {
        if (endpoint(from) != endpoint(to)) {
            byDestination
                    .computeIfAbsent(endpoint(to), absent -> new HashMap<>())
                    .merge(endpoint(from), amount, Double::sum);
        }
    }

    /** The load of a link, for those that have one. */
    public Map<Edge, Double> loads() {
        var loads = new LinkedHashMap<Edge, Double>();
        byDestination.forEach((destination, sources) -> {
            double[] sent = new double[scenario.graph().endpointCount()];
            sources.forEach((source, amount) -> sent[source] = amount);
            RouteTree tree = scenario.routes().towards(destination);
            double[] flows = tree.stateFlows(sent);
            for (int state = RouteTree.ARRIVED + 1; state < tree.stateCount(); state++) {
                for (int hop = tree.firstHop(state); flows[state] > 0 && hop < tree.endHop(state); hop++) {
                    loads.merge(link(tree.lane(hop)), flows[state] * tree.share(state, hop), Double::sum);
                }
            }
        });
        return loads;
    }

    /** The mean total of a cost of links on the way from one node to another. */
    public double along(Node from, Node to, ToDoubleFunction<Edge> cost) {
        double[] ofLane = IntStream.range(0, scenario.routes().lanes().count())
                .mapToDouble(lane -> cost.applyAsDouble(link(lane)))
                .toArray();
        RouteTree tree = scenario.routes().towards(endpoint(to));
        return endpoint(from) == endpoint(to) ? 0 : tree.remaining(ofLane)[tree.start(endpoint(from))];
    }

    private Edge link(int lane) {
        return scenario.graph().links().get(scenario.routes().lanes().link(lane));
    }

    private int endpoint(Node node) {
        return endpoints.get(Names.of(node));
    }
}
