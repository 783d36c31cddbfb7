package org.crosspoint.exchange.booksim;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.crosspoint.exchange.support.GridRecognition;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Ties;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Limits;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;

/**
 * BookSim's routes in an anynet. Each router runs Dijkstra's algorithm and keeps the first step of each path, so ties
 * are settled near the destination. Where no named routing settles them alike, the routes become a table.
 */
final class AnynetRoutes {
    static final String REPLACED = "BookSim's own routes can deadlock on this network, so some of those here are"
            + " others. An import with routing=table keeps them as they are, for the simulator.";

    /** A longer table would make a file that is slow to open and to edit. */
    static final int MOST_ROWS = 150_000;

    private record Reached(int router, double distance) {}

    private final Graph graph;
    private final int routers;

    /** By router and destination router, the next router. */
    private final int[][] next;

    private AnynetRoutes(Graph graph) {
        this.graph = graph;
        routers = graph.switches().size();
        Limits.require(Math.pow(routers, 2), MOST_ROWS, "routes in a table");
        next = IntStream.range(0, routers).mapToObj(this::firstSteps).toArray(int[][]::new);
    }

    /**
     * Routes a network, which has its workload, as BookSim does. Should that be able to deadlock, it is left with
     * shortest paths, which the import then replaces if they can deadlock too.
     *
     * @param replaced whether another routing is about to be set, which would make a note false
     */
    static void follow(Network network, Notes notes, boolean replaced) {
        network.setRouting(Routing.SHORTEST_PATH);
        network.setTies(Ties.LOWEST_NUMBER);
        if (notes.isChosen("routing", Routing.TABLE.toString())) {
            new AnynetRoutes(Graph.of(network)).writeTable(network);
        } else if (notes.isChosen("routing")) {
            placeOnGrid(network);
        } else {
            findRouting(network, replaced ? new Notes() : notes);
        }
    }

    private static void findRouting(Network network, Notes notes) {
        Graph graph = Graph.of(network);
        if (Math.pow(graph.switches().size(), 2) > MOST_ROWS) {
            notes.keep("Where several paths are equally short, BookSim may take another than is taken here.");
            return;
        }
        var own = new AnynetRoutes(graph);
        if (own.areThoseOf(new Routes(graph))) {
            return;
        }
        if (own.takeDimensionOrder(network)) {
            notes.add("The routers form a mesh, on which BookSim's routes are those of routing=" + network.getRouting()
                    + ".");
            return;
        }
        own.writeTable(network);
        if (Scenario.of(network).deadlockCycle().isEmpty()) {
            notes.add("BookSim chooses among equally short paths in a way of its own, so its routes are in the routing"
                    + " table. Set routing=shortest-path or routing=layered before you change the links.");
        } else {
            network.getRoutingTable().clear();
            network.setRouting(Routing.SHORTEST_PATH);
            notes.keep(REPLACED);
        }
    }

    /** Gives the switches coordinates if they form a whole grid. */
    private static boolean placeOnGrid(Network network) {
        var places = new GridRecognition(network).places();
        places.ifPresent(
                found -> found.forEach((node, place) -> node.getCoordinates().addAll(place)));
        return places.isPresent();
    }

    /** On a mesh whose rows and columns differ in latency, BookSim's ties fall in dimension order. */
    private boolean takeDimensionOrder(Network network) {
        if (!placeOnGrid(network)) {
            return false;
        }
        for (Routing routing : List.of(Routing.XY, Routing.YX)) {
            network.setRouting(routing);
            Scenario scenario = Scenario.of(network);
            boolean oneClass =
                    scenario.routes().lanes().count() == graph.links().size();
            if (oneClass && scenario.deadlockCycle().isEmpty() && areThoseOf(scenario.routes())) {
                return true;
            }
        }
        Networks.nodes(network, Switch.class)
                .forEach(node -> node.getCoordinates().clear());
        return false;
    }

    private int[] firstSteps(int start) {
        double[] distance = new double[routers];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[start] = 0;
        int[] first = new int[routers];
        var frontier = new PriorityQueue<>(
                Comparator.comparingDouble(Reached::distance).thenComparingInt(Reached::router));
        frontier.add(new Reached(start, 0));
        while (!frontier.isEmpty()) {
            Reached here = frontier.remove();
            for (Edge link : graph.outgoing(graph.endpointCount() + here.router)) {
                int router = link.to() - graph.endpointCount();
                if (router >= 0 && here.distance + link.latency() < distance[router]) {
                    distance[router] = here.distance + link.latency();
                    first[router] = here.router == start ? router : first[here.router];
                    frontier.add(new Reached(router, distance[router]));
                }
            }
        }
        return first;
    }

    private boolean areThoseOf(Routes routes) {
        for (int node = 0; node < graph.endpointCount(); node++) {
            int destination = routerOf(node);
            RouteTree tree = routes.towards(node);
            for (int state = RouteTree.ARRIVED + 1; state < tree.stateCount(); state++) {
                int router = tree.vertex(state) - graph.endpointCount();
                int taken = routes.lanes().target(tree.lane(tree.firstHop(state))) - graph.endpointCount();
                boolean tie = tree.endHop(state) - tree.firstHop(state) > 1;
                if (router >= 0 && router != destination && (tie || taken != next[router][destination])) {
                    return false;
                }
            }
        }
        return true;
    }

    private void writeTable(Network network) {
        var links = new SwitchLinks(network);
        IntStream.range(0, graph.endpointCount())
                .map(this::routerOf)
                .distinct()
                .sorted()
                .forEach(destination -> IntStream.range(0, routers)
                        .filter(router -> router != destination)
                        .forEach(router -> links.addRoute(List.of(router, next[router][destination]), destination)));
        network.setRouting(Routing.TABLE);
    }

    private int routerOf(int node) {
        return graph.outgoing(node).get(0).to() - graph.endpointCount();
    }
}
