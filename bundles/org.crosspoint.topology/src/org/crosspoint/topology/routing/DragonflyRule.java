package org.crosspoint.topology.routing;

import java.util.Arrays;
import java.util.BitSet;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/**
 * Minimal routing on a dragonfly: to a switch that has a link to the destination's group, over that link, and within
 * that group. The local links after the global one are a second class (Kim, Dally, Scott and Abts, 2008).
 */
final class DragonflyRule extends CoordinateRule {
    private static final int CROSSED = 1;

    /** By switch: the groups that it has a link to. */
    private final BitSet[] exits;

    DragonflyRule(Graph graph) {
        super(graph);
        exits = new BitSet[graph.vertexCount()];
        Arrays.setAll(exits, vertex -> new BitSet());
        graph.links().stream()
                .filter(link -> link.role() == Edge.Role.NETWORK && !isLocal(link.index()))
                .forEach(link -> exits[link.from()].set(groupOf(link.to())));
    }

    int groupOf(int switchVertex) {
        return grid.coordinate(switchVertex, 0);
    }

    boolean isLocal(int link) {
        Edge edge = graph.links().get(link);
        return edge.role() == Edge.Role.NETWORK && groupOf(edge.from()) == groupOf(edge.to());
    }

    @Override
    public int classesOn(int link) {
        return isLocal(link) ? 2 : 1;
    }

    @Override
    void step(int vertex, int phase, int last, Choices choices) {
        int here = groupOf(vertex);
        int there = groupOf(last);
        for (int link = graph.firstOutgoing(vertex); link < graph.firstOutgoing(vertex + 1); link++) {
            int next = to[link];
            if (!graph.isSwitch(next)) {
                continue;
            }
            if (here == there) {
                if (next == last) {
                    choices.add(link, phase, 0);
                }
            } else if (groupOf(next) == there) {
                choices.add(link, 0, next == last ? 0 : CROSSED);
            } else if (!exits[vertex].get(there) && groupOf(next) == here && exits[next].get(there)) {
                choices.add(link, 0, 0);
            }
        }
    }
}
