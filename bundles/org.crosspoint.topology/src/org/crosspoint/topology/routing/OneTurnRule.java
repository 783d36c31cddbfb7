package org.crosspoint.topology.routing;

import java.util.List;
import java.util.Optional;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** O1TURN: each message goes in one of two dimension orders, each on its own classes (Seo et al., 2005). */
final class OneTurnRule implements RoutingRule {
    private final Graph graph;
    private final RoutingRule xy;
    private final RoutingRule yx;

    OneTurnRule(Graph graph, RoutingRule xy, RoutingRule yx) {
        this.graph = graph;
        this.xy = xy;
        this.yx = yx;
    }

    /** The lowest bit of a phase tells the order, and the others are that order's own phase. */
    @Override
    public Chooser towards(int destination) {
        List<Chooser> orders = List.of(xy.towards(destination), yx.towards(destination));
        return (vertex, phase, choices) -> {
            for (int order = 0; order < 2; order++) {
                int taken = order;
                if (!graph.isSwitch(vertex) || taken == phase % 2) {
                    orders.get(taken)
                            .choose(
                                    vertex,
                                    phase / 2,
                                    (link, channelClass, next, weight) -> choices.add(
                                            link, channelClass + taken * xy.classesOn(link), 2 * next + taken, weight));
                }
            }
        };
    }

    @Override
    public int classesOn(int link) {
        return graph.links().get(link).role() == Edge.Role.NETWORK ? xy.classesOn(link) + yx.classesOn(link) : 1;
    }

    @Override
    public String className(int link, int channelClass) {
        int each = xy.classesOn(link);
        return (channelClass < each ? "xy" : "yx") + (each > 1 ? " " + xy.className(link, channelClass % each) : "");
    }

    @Override
    public boolean hasTiesAt(int vertex) {
        return graph.isSwitch(vertex);
    }

    @Override
    public Optional<String> warning() {
        return xy.warning();
    }
}
