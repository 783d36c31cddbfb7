package org.crosspoint.topology.routing;

import java.util.Optional;
import java.util.stream.IntStream;
import org.crosspoint.model.Routing;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.GraphException;

/**
 * The minimal turn models of a mesh, which bar just enough turns to break every cycle (Glass and Ni, 1992; Chiu, 2000).
 * West is towards column 0 and north towards row 0.
 */
final class TurnModelRule extends CoordinateRule {
    private static final int ROW = 0;
    private static final int COLUMN = 1;
    private static final int CAME_EAST = 1;

    private final Routing model;

    TurnModelRule(Graph graph) {
        super(graph);
        model = graph.fabric().routing();
        if (model != Routing.NEGATIVE_FIRST
                && grid.dimensions() != 2
                && !graph.switches().isEmpty()) {
            throw new GraphException(
                    graph.switches().get(0).ref(),
                    model + " routing needs two coordinates, a row and a column, and it has " + grid.dimensions(),
                    "Choose negative-first routing, which takes any number.");
        }
    }

    @Override
    public Adaptivity adaptivity() {
        return Adaptivity.LEAST_CONGESTED;
    }

    @Override
    public Optional<String> warning() {
        return warnOfUnused(link -> isPlainStep(link.from(), link.index()));
    }

    @Override
    void step(int vertex, int phase, int last, Choices choices) {
        for (int link = graph.firstOutgoing(vertex); link < graph.firstOutgoing(vertex + 1); link++) {
            int dimension = grid.dimensionOf(link);
            if (isPlainStep(vertex, link)
                    && grid.stepOf(link) * offset(vertex, last, dimension) > 0
                    && allows(vertex, phase, last, dimension)) {
                boolean east = model == Routing.ODD_EVEN && dimension == COLUMN && grid.stepOf(link) > 0;
                choices.add(link, 0, east ? CAME_EAST : 0);
            }
        }
    }

    /** Whether a message may now move closer in a dimension. */
    private boolean allows(int vertex, int phase, int last, int dimension) {
        if (model == Routing.NEGATIVE_FIRST) {
            return offset(vertex, last, dimension) < 0
                    || IntStream.range(0, grid.dimensions()).allMatch(other -> offset(vertex, last, other) >= 0);
        }
        int east = offset(vertex, last, COLUMN);
        int south = offset(vertex, last, ROW);
        if (model == Routing.ODD_EVEN) {
            boolean odd = grid.coordinate(vertex, COLUMN) % 2 == 1;
            // None turns from the east in an even column, and none turns to the west in an odd one.
            return dimension == COLUMN ? east != 1 || south == 0 || !odd : (odd ? east >= 0 : phase != CAME_EAST);
        }
        return dimension == COLUMN || (model == Routing.WEST_FIRST ? east >= 0 : south > 0 || east == 0);
    }

    /** Whether a link leads to the next place without wrapping around. */
    private boolean isPlainStep(int from, int link) {
        return grid.dimensionOf(link) >= 0 && offset(from, to[link], grid.dimensionOf(link)) == grid.stepOf(link);
    }

    private int offset(int vertex, int other, int dimension) {
        return grid.coordinate(other, dimension) - grid.coordinate(vertex, dimension);
    }
}
