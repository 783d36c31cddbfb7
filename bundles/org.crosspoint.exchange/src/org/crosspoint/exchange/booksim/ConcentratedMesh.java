package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.value.Limits;

/**
 * BookSim's cmesh: four nodes on each router, and express links that span half of each edge of the mesh. No named
 * routing uses those, so the routes that do become a table.
 */
final class ConcentratedMesh {
    private static final int BLOCK = 2;

    private final Configuration configuration;
    private final Network network;
    private final SwitchLinks links;
    private final int side;

    ConcentratedMesh(Configuration configuration, Network network) {
        this.configuration = configuration;
        this.network = network;
        links = new SwitchLinks(network);
        side = configuration.whole("k", 2);
    }

    static Tiles tiles(int side) {
        return new Tiles(side, BLOCK, BLOCK);
    }

    /** The mesh without its express links. BookSim checks x, y, xr and yr, but then lays it out by k alone. */
    static Network read(Configuration configuration) {
        TopologyReader.require(configuration, "n", 2);
        TopologyReader.require(configuration, "c", BLOCK * BLOCK);
        Network network = TopologyReader.generate(
                configuration,
                "mesh",
                TopologyReader.size(configuration, "dimensions") + " concentration=" + BLOCK * BLOCK);
        tiles(configuration.whole("k", 2)).renumber(network);
        if (configuration.hasChipLatencies()) {
            network.setLinkLatency(BLOCK);
            configuration.notes().add("Links take 2 cycles, as in BookSim's cmesh unless use_noc_latency is 0.");
        }
        return network;
    }

    /** Adds the express links, and the routes of dor or, with both orders, of xy_yx. */
    void routeByExpress(boolean bothOrders) {
        if (side % 2 == 1) {
            throw refusal("BookSim cannot wire express links for an odd k");
        }
        int routers = side * side;
        configuration
                .input()
                .doAt(
                        configuration.line("k"),
                        () -> Limits.require(2.0 * routers * routers, AnynetRoutes.MOST_ROWS, "routes in a table"));
        addExpressLinks();
        // dor takes an express link that does not overshoot, but xy_yx takes one for any two steps.
        int leastSteps = bothOrders ? 2 : side / 2;
        for (int from = 0; from < routers; from++) {
            for (int to = 0; to < routers; to++) {
                if (from != to) {
                    links.addRoute(path(from, to, leastSteps, true), to);
                }
                if (from != to && bothOrders) {
                    RouteEntry columnFirst = links.addRoute(path(from, to, leastSteps, false), to);
                    columnFirst.getChannelClasses().add(1);
                }
            }
        }
    }

    private void addExpressLinks() {
        int half = side / 2;
        double latency = configuration.hasChipLatencies() ? BLOCK * half : 1;
        for (int edge : List.of(0, side - 1)) {
            for (int step = 0; step < half; step++) {
                links.join(edge * side + step, edge * side + step + half, "expressX", latency);
                links.join(step * side + edge, (step + half) * side + edge, "expressY", latency);
            }
        }
        network.setRecipe(null);
    }

    private List<Integer> path(int from, int to, int leastSteps, boolean rowFirst) {
        var path = new ArrayList<>(List.of(from));
        int x = from % side;
        int y = from / side;
        while (y * side + x != to) {
            if (x != to % side && (rowFirst || y == to / side)) {
                x = next(x, to % side, isEdge(y), leastSteps);
            } else {
                y = next(y, to / side, isEdge(x), leastSteps);
            }
            if (path.contains(y * side + x)) {
                throw refusal("BookSim's route from router " + from + " to router " + to + " goes round in a circle");
            }
            path.add(y * side + x);
        }
        return path;
    }

    private int next(int coordinate, int goal, boolean alongEdge, int leastSteps) {
        return alongEdge && Math.abs(goal - coordinate) >= leastSteps
                ? (coordinate + side / 2) % side
                : coordinate + Integer.signum(goal - coordinate);
    }

    private boolean isEdge(int coordinate) {
        return coordinate == 0 || coordinate == side - 1;
    }

    private RuntimeException refusal(String reason) {
        String function = configuration.word("routing_function");
        return configuration.error(
                "routing_function",
                "= " + function + " does not work with k = " + side + ": " + reason + ". Use " + function
                        + "_no_express.");
    }
}
