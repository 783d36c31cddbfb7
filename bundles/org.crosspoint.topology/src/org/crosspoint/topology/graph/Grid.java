package org.crosspoint.topology.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The switches as a grid: which links lead one step up or down each dimension. */
public final class Grid {
    private static final String REMEDY =
            "Give every switch its place in the grid, or choose up-down or shortest-path routing.";

    private final Graph graph;
    private final int[] radix;
    private final int[][] coordinates;
    private final int[] dimensionOfLink;
    private final int[] stepOfLink;
    private final boolean[] ring;

    /** @throws GraphException unless the switches have distinct coordinates of one length */
    public Grid(Graph graph) {
        this.graph = graph;
        radix = new int
                [graph.switches().stream()
                        .mapToInt(node -> node.coordinates().size())
                        .max()
                        .orElse(0)];
        coordinates = new int[graph.switches().size()][];
        var places = new HashMap<List<Integer>, SwitchNode>();
        for (SwitchNode node : graph.switches()) {
            requirePlace(node, places.putIfAbsent(node.coordinates(), node));
            coordinates[node.index()] =
                    node.coordinates().stream().mapToInt(Integer::intValue).toArray();
            Arrays.setAll(radix, d -> Math.max(radix[d], coordinates[node.index()][d] + 1));
        }
        dimensionOfLink = new int[graph.links().size()];
        Arrays.fill(dimensionOfLink, -1);
        stepOfLink = new int[graph.links().size()];
        ring = new boolean[radix.length];
        graph.links().stream().filter(link -> link.role() == Edge.Role.NETWORK).forEach(this::classify);
    }

    /** The grid, if the switches form one. */
    public static Optional<Grid> find(Graph graph) {
        try {
            return graph.switches().isEmpty() ? Optional.empty() : Optional.of(new Grid(graph));
        } catch (GraphException notAGrid) {
            return Optional.empty();
        }
    }

    public int dimensions() {
        return radix.length;
    }

    public int radix(int dimension) {
        return radix[dimension];
    }

    public int coordinate(int switchVertex, int dimension) {
        return coordinates[switchVertex - graph.endpointCount()][dimension];
    }

    /** Whether some link of the dimension wraps around. */
    public boolean isRing(int dimension) {
        return ring[dimension];
    }

    /** The dimension in which a link takes one step, or -1 if it is no such link. */
    public int dimensionOf(int link) {
        return dimensionOfLink[link];
    }

    /** 1 if the link leads up its dimension, -1 if down, wrapping around included; otherwise 0. */
    public int stepOf(int link) {
        return stepOfLink[link];
    }

    private void requirePlace(SwitchNode node, @Nullable SwitchNode rival) {
        int given = node.coordinates().size();
        if (given == 0 || given != radix.length) {
            String fault = given == 0
                    ? "it has no coordinates"
                    : "it has " + given + " coordinates where others have " + radix.length;
            throw new GraphException(
                    node.ref(), fault + ", and " + graph.fabric().routing() + " routing needs them", REMEDY);
        }
        if (rival != null) {
            throw new GraphException(
                    node.ref(), "it has the same coordinates as " + rival.ref().name(), REMEDY);
        }
    }

    private void classify(Edge link) {
        int[] changed = IntStream.range(0, radix.length)
                .filter(d -> coordinate(link.from(), d) != coordinate(link.to(), d))
                .toArray();
        if (changed.length != 1) {
            return;
        }
        int dimension = changed[0];
        int difference = coordinate(link.to(), dimension) - coordinate(link.from(), dimension);
        boolean wraps = Math.abs(difference) > 1 && Math.abs(difference) == radix[dimension] - 1;
        if (wraps || Math.abs(difference) == 1) {
            dimensionOfLink[link.index()] = dimension;
            stepOfLink[link.index()] = wraps ? -Integer.signum(difference) : difference;
            ring[dimension] |= wraps;
        }
    }
}
