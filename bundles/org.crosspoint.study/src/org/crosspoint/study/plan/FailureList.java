package org.crosspoint.study.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.study.plan.FailureScope.Choice;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** The failures that a study tries, in the graph's order, after the network as it is. */
public final class FailureList {
    /** The label of the network as it is, with which every failure is compared. */
    public static final String NONE = "(none)";

    private final Graph graph;
    private final Map<String, List<String>> partsByLabel = new LinkedHashMap<>();
    private final int leftOut;

    /** @param network with the study's fixed settings made. What has failed in it stays so, and is not tried. */
    FailureList(Network network, FailureScope scope) {
        graph = Graph.of(network);
        partsByLabel.put(NONE, List.of());
        List<List<Edge>> units =
                scope.has(Choice.ONE_WAY) ? graph.links().stream().map(List::of).toList() : connections(network);
        long lifelines = units.stream().filter(this::isLifeline).count();
        // A crossbar has no other links to fail.
        boolean withLifelines = scope.has(Choice.NODE_LINKS) || scope.has(Choice.LINKS) && lifelines == units.size();
        units.stream()
                .filter(unit -> isLifeline(unit) ? withLifelines : scope.has(Choice.LINKS))
                .forEach(
                        unit -> add(unit.stream().map(link -> link.ref().name()).toList()));
        if (scope.has(Choice.SWITCHES)) {
            graph.switches().stream()
                    .filter(node -> !(graph.outgoing(node.vertex()).isEmpty()
                            && graph.incoming(node.vertex()).isEmpty()))
                    .forEach(node -> add(List.of(node.ref().name())));
        }
        if (partsByLabel.size() == 1) {
            throw new InputException("The network has nothing in service for " + scope + ".");
        }
        leftOut = scope.has(Choice.LINKS) && !withLifelines ? (int) lifelines : 0;
    }

    /** How many failures of a node's only link are not tried, although links are. */
    public int leftOut() {
        return leftOut;
    }

    /** The settings that take the links, or the switch, of a label out of service. */
    public List<Setting> settings(String label) {
        return partsByLabel.get(label).stream()
                .map(name -> new Setting(name + ".failed", "true"))
                .toList();
    }

    Axis axis() {
        return new Axis(Axis.Role.FAILURE, "failed", "", false, List.copyOf(partsByLabel.keySet()));
    }

    private void add(List<String> parts) {
        String label = String.join(" + ", parts);
        while (partsByLabel.putIfAbsent(label, parts) != null) {
            label += "'";
        }
    }

    /** Whether it holds the only way into or out of a processor or memory. */
    private boolean isLifeline(List<Edge> unit) {
        return unit.stream()
                .anyMatch(link -> !graph.isSwitch(link.from())
                                && graph.outgoing(link.from()).size() == 1
                        || !graph.isSwitch(link.to())
                                && graph.incoming(link.to()).size() == 1);
    }

    /** Each link with the one back, if there is one. Among parallel links, those that share their ports go together. */
    private List<List<Edge>> connections(Network network) {
        Map<String, Link> drawn =
                network.getLinks().stream().collect(Collectors.toMap(Link::getId, Function.identity()));
        var taken = new HashSet<Edge>();
        var connections = new ArrayList<List<Edge>>();
        for (boolean onSamePorts : List.of(true, false)) {
            for (Edge link : graph.links()) {
                if (taken.contains(link)) {
                    continue;
                }
                Link own = drawn.get(link.ref().id());
                Optional<Edge> back = waysBack(link).stream()
                        .filter(other -> other != link && !taken.contains(other))
                        .filter(other -> !onSamePorts
                                || sharePorts(own, drawn.get(other.ref().id())))
                        .findFirst();
                if (back.isPresent() || !onSamePorts) {
                    List<Edge> connection =
                            back.map(other -> List.of(link, other)).orElse(List.of(link));
                    connections.add(connection);
                    taken.addAll(connection);
                }
            }
        }
        connections.sort(Comparator.comparingInt(connection -> connection.get(0).index()));
        return connections;
    }

    private List<Edge> waysBack(Edge link) {
        return graph.incoming(link.from()).stream()
                .filter(other -> other.from() == link.to())
                .toList();
    }

    private static boolean sharePorts(Link one, Link other) {
        return one.getSource() == other.getTarget() && one.getTarget() == other.getSource();
    }
}
