package org.crosspoint.solver.deflection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;

/**
 * A network of 2x2 switches in Wagner's numbering: switch s has the output ports 2s and 2s + 1. A port also stands for
 * the input that its link feeds.
 */
final class SwitchFabric {
    /** A packet's preference, beside output 0 and output 1, when both are equally good. */
    static final int EITHER = 2;

    static final int PREFERENCES = 3;

    /** The switches other than a destination, farthest first, and the output that each prefers. */
    record Approach(int[] switches, byte[] preference) {}

    final Graph graph;
    final int size;

    /** The ports that feed switch s are at 2s and 2s + 1. */
    final int[] feeding;

    private final Routes routes;
    private final List<Edge> links;
    private final int[] portOfLink;
    private final Map<Integer, Approach> approaches = new HashMap<>();

    SwitchFabric(Scenario scenario) {
        graph = scenario.graph();
        routes = scenario.routes();
        size = graph.switches().size();
        links = betweenSwitches(graph.links());
        portOfLink = new int[graph.links().size()];
        for (int port = 0; port < links.size(); port++) {
            portOfLink[links.get(port).index()] = port;
        }
        feeding = graph.switches().stream()
                .flatMap(node -> betweenSwitches(graph.incoming(node.vertex())).stream())
                .mapToInt(link -> portOfLink[link.index()])
                .toArray();
    }

    static List<Edge> betweenSwitches(List<Edge> links) {
        return links.stream().filter(link -> link.role() == Edge.Role.NETWORK).toList();
    }

    /** The indices of the switches that an endpoint has links with. */
    static int[] switchesOf(Graph graph, int endpoint) {
        return IntStream.concat(
                        graph.outgoing(endpoint).stream().mapToInt(Edge::to),
                        graph.incoming(endpoint).stream().mapToInt(Edge::from))
                .map(vertex -> vertex - graph.endpointCount())
                .distinct()
                .toArray();
    }

    int switchOf(int endpoint) {
        return switchesOf(graph, endpoint)[0];
    }

    Edge link(int port) {
        return links.get(port);
    }

    int port(int link) {
        return portOfLink[link];
    }

    /** The index of the switch that a port feeds. */
    int target(int port) {
        return link(port).to() - graph.endpointCount();
    }

    /** The time from leaving a port to leaving the next switch: 1 in the paper (eq. 3). */
    double hopTime(int port) {
        return link(port).latency() + graph.switchAt(link(port).to()).routerDelay();
    }

    /** The fixed time of a packet from an endpoint until it can leave the first switch. */
    double entryTime(int endpoint) {
        return graph.outgoing(endpoint).stream()
                .mapToDouble(link -> graph.fabric().sourceDelay()
                        + link.latency()
                        + graph.switchAt(link.to()).routerDelay())
                .sum();
    }

    /** The fixed time of a packet from the last switch to an endpoint. */
    double exitTime(int endpoint) {
        return graph.incoming(endpoint).stream().mapToDouble(Edge::latency).sum();
    }

    Approach approach(int endpoint) {
        return approaches.computeIfAbsent(endpoint, absent -> {
            RouteTree tree = routes.towards(endpoint);
            int last = graph.endpointCount() + switchOf(endpoint);
            int[] states = IntStream.iterate(
                            tree.stateCount() - 1, state -> state > RouteTree.ARRIVED, state -> state - 1)
                    .filter(state -> graph.isSwitch(tree.vertex(state)) && tree.vertex(state) != last)
                    .toArray();
            var approach = new Approach(new int[states.length], new byte[states.length]);
            for (int i = 0; i < states.length; i++) {
                int hop = tree.firstHop(states[i]);
                approach.switches()[i] = tree.vertex(states[i]) - graph.endpointCount();
                approach.preference()[i] = (byte)
                        (tree.endHop(states[i]) - hop > 1
                                ? EITHER
                                : port(routes.lanes().link(tree.lane(hop))) % 2);
            }
            return approach;
        });
    }
}
