package org.crosspoint.topology.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.paths.Paths.Path;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;

/** Writes out an oblivious routing as rows of a routing table that give the same routes. */
public final class RoutingTables {
    private static final int MOST_ROWS = 500_000;

    private final Routes routes;
    private final Graph graph;
    private final Map<String, Element> elements;
    private final List<RouteEntry> rows = new ArrayList<>();

    private RoutingTables(Network network, Routes routes) {
        this.routes = routes;
        graph = routes.graph();
        elements = new HashMap<>();
        Stream.<Element>concat(network.getNodes().stream(), network.getLinks().stream())
                .forEach(element -> elements.put(ElementRef.of(element).id(), element));
    }

    /**
     * New rows that refer to the network's elements: next links by destination where the routing forgets a message's
     * past, and otherwise whole paths by pair. The network is not changed.
     *
     * @throws InputException if the hardware has errors, the routing adapts, or the table would be too long
     */
    public static List<RouteEntry> of(Network network) {
        Graph graph = Graph.of(network);
        // Only a workload tells whether failures make another routing take over.
        boolean mayBeRerouted =
                !graph.failedLinks().isEmpty() && !network.getWorkloads().isEmpty();
        return of(network, mayBeRerouted ? Scenario.of(network).routes() : new Routes(graph));
    }

    /** As {@link #of(Network)}, given the routes of one of the network's scenarios. */
    public static List<RouteEntry> of(Network network, Routes routes) {
        var table = new RoutingTables(network, routes);
        if (table.routes.isAdaptive()) {
            throw new InputException(
                    network.getRouting()
                            + " routing adapts to the traffic, which a table cannot. Choose an oblivious routing, such as xy or layered.");
        }
        for (int endpoint = 0; endpoint < table.graph.endpointCount(); endpoint++) {
            table.addRowsTo(endpoint);
        }
        return table.rows;
    }

    private void addRowsTo(int destination) {
        RouteTree tree = routes.towards(destination);
        IntPredicate reaching = routes.reaching(tree);
        double[] sent = IntStream.range(0, graph.endpointCount())
                .mapToDouble(source -> reaching.test(source) && talk(source, destination) ? 1 : 0)
                .toArray();
        double[] flow = tree.stateFlows(sent);
        int[] states = IntStream.range(RouteTree.ARRIVED + 1, flow.length)
                .filter(state -> flow[state] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(tree::vertex))
                .mapToInt(Integer::intValue)
                .toArray();
        if (routes.detours().isEmpty()
                && Arrays.stream(states).map(tree::vertex).distinct().count() == states.length) {
            Arrays.stream(states).forEach(state -> addNextLinks(tree, state));
        } else {
            IntStream.range(0, sent.length)
                    .filter(source -> sent[source] > 0)
                    .forEach(source -> addPaths(tree, source));
        }
    }

    private boolean talk(int one, int other) {
        int processors = graph.processors().size();
        return one < processors && graph.memoryAt(other) >= 0 || other < processors && graph.memoryAt(one) >= 0;
    }

    private void addNextLinks(RouteTree tree, int state) {
        int count = tree.endHop(state) - tree.firstHop(state);
        for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
            if (count > 1 || !isImplied(tree.lane(hop))) {
                add(tree.destination(), List.of(tree.lane(hop)), tree.share(state, hop));
            }
        }
    }

    private void addPaths(RouteTree tree, int source) {
        for (Path path : new PathSearch(routes, tree, lane -> lane, MOST_ROWS + 1)
                .from(source)
                .listed()) {
            List<Integer> lanes = path.lanes();
            int end = lanes.size()
                    - (isImplied(lanes.get(lanes.size() - 1))
                                    && routes.detours().isEmpty()
                            ? 1
                            : 0);
            int start = isImplied(lanes.get(0)) ? 1 : 0;
            if (start < end) {
                add(tree.destination(), lanes.subList(start, end), path.share()).setSource(nodeAt(source));
            }
        }
    }

    /** Whether a lane is a node's only link in its direction, which needs no row. */
    private boolean isImplied(int lane) {
        Edge link = graph.links().get(routes.lanes().link(lane));
        return switch (link.role()) {
            case INJECTION -> graph.outgoing(link.from()).size() == 1;
            case NETWORK -> false;
            case EJECTION -> graph.incoming(link.to()).size() == 1;
        };
    }

    private RouteEntry add(int destination, List<Integer> lanes, double weight) {
        Limits.require(rows.size() + 1, MOST_ROWS, "rows in a table of this routing");
        RouteEntry row = XpnetFactory.eINSTANCE.createRouteEntry();
        row.setDestination(nodeAt(destination));
        row.setWeight(weight);
        var classes = new ArrayList<Integer>();
        for (int lane : lanes) {
            int link = routes.lanes().link(lane);
            row.getLinks().add((Link) elements.get(graph.links().get(link).ref().id()));
            classes.add(lane - routes.lanes().first(link));
        }
        if (row.getLinks().size() < lanes.size()) {
            throw new InputException("A path of " + graph.fabric().routing()
                    + " routing crosses a link twice, which a row of a table cannot. Choose a minimal routing.");
        }
        if (Collections.max(classes) > 0) {
            row.getChannelClasses().addAll(Set.copyOf(classes).size() == 1 ? classes.subList(0, 1) : classes);
        }
        rows.add(row);
        return row;
    }

    private Node nodeAt(int endpoint) {
        return (Node) elements.get(graph.refAt(endpoint).id());
    }
}
