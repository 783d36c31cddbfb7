package org.crosspoint.topology.routing;

import org.crosspoint.topology.graph.Graph;

/** In a fat tree every way up to a nearest common ancestor is as short as any other, so congestion may choose. */
final class AdaptiveUpRule implements RoutingRule {
    private final RoutingRule shortest;

    AdaptiveUpRule(Graph graph) {
        shortest = LeastCostRule.fewestLinks(graph);
    }

    @Override
    public Chooser towards(int destination) {
        return shortest.towards(destination);
    }

    @Override
    public Adaptivity adaptivity() {
        return Adaptivity.BETTER_OF_TWO;
    }
}
