package org.crosspoint.topology.routing;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.crosspoint.model.Switching;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.GraphException;

/**
 * The oblivious routes of a graph, one tree for each destination. Under Duato routing they are the escape routes, and
 * under deflection the routes of a packet that is never deflected. Safe to share between threads.
 */
public final class Routes {
    /** Trees are kept up to about 100 MB; past that each request builds its tree again. */
    private static final long MOST_CACHED_STATES = 5_000_000;

    private final Graph graph;
    private final RoutingRule rule;
    private final Lanes lanes;
    private final AtomicReferenceArray<RouteTree> cache;
    private volatile boolean sawTie;

    /** @throws GraphException if the graph lacks what its routing needs */
    public Routes(Graph graph) {
        this.graph = graph;
        rule = ruleOf(graph);
        lanes = new Lanes(graph, rule::classesOn);
        cache = new AtomicReferenceArray<>(
                (int) Math.min(graph.endpointCount(), MOST_CACHED_STATES / (graph.vertexCount() + 1)));
    }

    public Lanes lanes() {
        return lanes;
    }

    /** All routes to an endpoint. Ask once a pass: a large network's trees are not all kept. */
    public RouteTree towards(int endpoint) {
        RouteTree tree = endpoint < cache.length() ? cache.get(endpoint) : null;
        if (tree == null) {
            var builder = new RouteTreeBuilder(graph, lanes, rule, endpoint);
            tree = builder.build();
            if (builder.sawTie()) {
                sawTie = true;
            }
            if (endpoint < cache.length()) {
                cache.set(endpoint, tree);
            }
        }
        return tree;
    }

    /** Every link that a message from a vertex to an endpoint may take, nearest the start first; empty if none. */
    public List<Edge> linksBetween(int vertex, int endpoint) {
        RouteTree tree = towards(endpoint);
        var links = new LinkedHashSet<Edge>();
        var reached = new BitSet();
        reached.set(Math.max(tree.start(vertex), RouteTree.ARRIVED));
        for (int state = reached.length() - 1; state > RouteTree.ARRIVED; state = reached.previousSetBit(state - 1)) {
            for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                links.add(graph.links().get(lanes.link(tree.lane(hop))));
                reached.set(tree.next(hop));
            }
        }
        return List.copyOf(links);
    }

    /** Whether any tree built so far had a choice between equally good links. */
    public boolean sawTie() {
        return sawTie;
    }

    private static RoutingRule ruleOf(Graph graph) {
        if (graph.fabric().switching() == Switching.DEFLECTION) {
            return LeastCostRule.fewestLinks(graph);
        }
        return switch (graph.fabric().routing()) {
            case SHORTEST_PATH -> LeastCostRule.leastLatency(graph);
            case DESTINATION_TAG -> LeastCostRule.fewestLinks(graph);
            case DIMENSION_ORDER, DUATO -> new DimensionOrderRule(graph);
            case UP_DOWN -> UpDownRule.of(graph);
            default -> throw new InputException(graph.fabric().routing() + " routing is not available.");
        };
    }
}
