package org.crosspoint.topology.routing;

import java.util.Arrays;
import java.util.Optional;
import org.crosspoint.model.Dateline;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** Corrects one coordinate after another, the short way round, or the long way if a link of the short one is missing. */
class DimensionOrderRule extends CoordinateRule {
    private static final int WRAPPING = 1;

    private final boolean lastFirst;
    private final boolean wholeRing;

    /** By switch, dimension and direction: how many steps the links allow. */
    private final int[] reach;

    DimensionOrderRule(Graph graph, boolean lastFirst, Dateline dateline) {
        super(graph);
        this.lastFirst = lastFirst;
        wholeRing = dateline == Dateline.WHOLE_RING;
        reach = measureReach();
    }

    @Override
    public int classesOn(int link) {
        return grid.dimensionOf(link) >= 0 && grid.isRing(grid.dimensionOf(link)) ? 2 : 1;
    }

    @Override
    public String className(int link, int channelClass) {
        if (wholeRing) {
            return channelClass == 0 ? "direct" : "wrapping";
        }
        return channelClass == 0 ? "low" : "high";
    }

    @Override
    public Optional<String> warning() {
        return warnOfUnused(link -> grid.dimensionOf(link.index()) >= 0);
    }

    @Override
    void step(int vertex, int phase, int last, Choices choices) {
        int dimension = nextDimension(vertex, last, lastFirst);
        int offset = grid.coordinate(last, dimension) - grid.coordinate(vertex, dimension);
        int up = feasible(offset > 0 ? offset : offset + grid.radix(dimension), slot(vertex, dimension, 1));
        int down = feasible(offset < 0 ? -offset : grid.radix(dimension) - offset, slot(vertex, dimension, -1));
        int steps = Math.min(up, down);
        for (int link = graph.firstOutgoing(vertex);
                link < graph.firstOutgoing(vertex + 1) && steps != Integer.MAX_VALUE;
                link++) {
            if (grid.dimensionOf(link) == dimension && (grid.stepOf(link) > 0 ? up : down) == steps) {
                if (!grid.isRing(dimension)) {
                    choices.add(link, 0, 0);
                } else if (wholeRing) {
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
