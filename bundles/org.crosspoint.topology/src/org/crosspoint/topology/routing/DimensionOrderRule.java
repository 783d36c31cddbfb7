package org.crosspoint.topology.routing;

import java.util.Arrays;
import org.crosspoint.model.Dateline;
import org.crosspoint.model.Routing;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.GraphException;
import org.crosspoint.topology.graph.Grid;

/** Corrects one coordinate after another, the short way round, or the long way if a link of the short one is missing. */
final class DimensionOrderRule implements RoutingRule {
    private static final int WRAPPING = 1;

    private final Graph graph;
    private final Grid grid;
    private final boolean wholeRing;
    private final int[] to;
    /** By switch, dimension and direction: how many steps the links allow. */
    private final int[] reach;

    DimensionOrderRule(Graph graph) {
        this.graph = graph;
        grid = new Grid(graph);
        wholeRing = graph.fabric().dateline() == Dateline.WHOLE_RING
                && graph.fabric().routing() != Routing.DUATO;
        to = graph.links().stream().mapToInt(Edge::to).toArray();
        reach = measureReach();
    }

    @Override
    public int classesOn(int link) {
        return grid.dimensionOf(link) >= 0 && grid.isRing(grid.dimensionOf(link)) ? 2 : 1;
    }

    @Override
    public Chooser towards(int destination) {
        int last = lastSwitchBefore(destination);
        return (vertex, phase, choices) -> {
            if (graph.isSwitch(vertex) && vertex != last) {
                if (last >= 0) {
                    step(vertex, phase, last, choices);
                }
                return;
            }
            for (int link = graph.firstOutgoing(vertex); link < graph.firstOutgoing(vertex + 1); link++) {
                if (to[link] == destination || vertex != last && graph.isSwitch(to[link])) {
                    choices.add(link, 0, 0);
                }
            }
        };
    }

    /** The switch that leads to an endpoint, or -1. */
    private int lastSwitchBefore(int destination) {
        int last = -1;
        for (Edge link : graph.incoming(destination)) {
            if (graph.isSwitch(link.from())) {
                if (last >= 0 && last != link.from()) {
                    throw new GraphException(
                            graph.refAt(destination),
                            "it is reached from two switches, so it has no one place in the grid",
                            "Connect it to one switch, or choose up-down or shortest-path routing.");
                }
                last = link.from();
            }
        }
        return last;
    }

    private void step(int vertex, int phase, int last, Choices choices) {
        int dimension = 0;
        while (grid.coordinate(vertex, dimension) == grid.coordinate(last, dimension)) {
            dimension++;
        }
        int offset = grid.coordinate(last, dimension) - grid.coordinate(vertex, dimension);
        int up = feasible(offset > 0 ? offset : offset + grid.radix(dimension), slot(vertex, dimension, 1));
        int down = feasible(offset < 0 ? -offset : grid.radix(dimension) - offset, slot(vertex, dimension, -1));
        int steps = Math.min(up, down);
        for (int link = graph.firstOutgoing(vertex);
                link < graph.firstOutgoing(vertex + 1) && steps != Integer.MAX_VALUE;
                link++) {
            if (grid.dimensionOf(link) == dimension && (grid.stepOf(link) > 0 ? up : down) == steps) {
                if (wholeRing) {
                    boolean wrapping = phase == WRAPPING || grid.stepOf(link) * offset < 0;
                    choices.add(link, wrapping ? 1 : 0, wrapping && steps > 1 ? WRAPPING : 0);
                } else {
                    choices.add(link, offset > 0 ? 1 : 0, 0);
                }
            }
        }
    }

    private int feasible(int steps, int slot) {
        return steps <= reach[slot] ? steps : Integer.MAX_VALUE;
    }

    private int[] measureReach() {
        int[] next = new int[graph.switches().size() * grid.dimensions() * 2];
        Arrays.fill(next, -1);
        for (Edge link : graph.links()) {
            int dimension = grid.dimensionOf(link.index());
            if (dimension >= 0) {
                int step = grid.stepOf(link.index());
                next[slot(link.from(), dimension, step)] = slot(link.to(), dimension, step);
            }
        }
        int[] steps = new int[next.length];
        for (int start = 0; start < next.length; start++) {
            for (int at = next[start]; at >= 0 && at != start; at = next[at]) {
                steps[start]++;
            }
        }
        return steps;
    }

    private int slot(int vertex, int dimension, int step) {
        return ((vertex - graph.endpointCount()) * grid.dimensions() + dimension) * 2 + (step > 0 ? 1 : 0);
    }
}
