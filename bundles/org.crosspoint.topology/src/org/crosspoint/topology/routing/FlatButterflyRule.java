package org.crosspoint.topology.routing;

import org.crosspoint.topology.graph.Graph;

/** Minimal routing on a flattened butterfly: one link for each coordinate that differs (Kim, Dally and Abts, 2007). */
final class FlatButterflyRule extends CoordinateRule {
    private final boolean lastFirst;

    FlatButterflyRule(Graph graph, boolean lastFirst) {
        super(graph);
        this.lastFirst = lastFirst;
    }

    @Override
    void step(int vertex, int phase, int last, Choices choices) {
        int dimension = nextDimension(vertex, last, lastFirst);
        for (int link = graph.firstOutgoing(vertex); link < graph.firstOutgoing(vertex + 1); link++) {
            if (graph.isSwitch(to[link]) && grid.coordinate(to[link], dimension) == grid.coordinate(last, dimension)) {
                choices.add(link, 0, 0);
            }
        }
    }
}
