package org.crosspoint.topology.routing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.Grid;
import org.crosspoint.topology.graph.SwitchNode;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Two minimal legs by way of a random waypoint, the second on higher classes than the first. Valiant's routing always
 * takes the detour; UGAL (Singh, 2005) takes it when the direct way looks congested, and otherwise only the second leg.
 */
final class DetourRule implements RoutingRule, Waypoints {
    private final Graph graph;
    private final RoutingRule leg;
    private final Adaptivity adaptivity;
    private final boolean oneClass;
    private final int[] switches;
    private final int[] destinations;

    /** Set if the waypoints are whole groups, which saves the first leg one local link and so one class. */
    private final @Nullable DragonflyRule byGroups;

    DetourRule(Graph graph, RoutingRule leg, Adaptivity adaptivity) {
        this.graph = graph;
        this.leg = leg;
        this.adaptivity = adaptivity;
        oneClass = graph.routingOptions().oneDetourClass();
        DragonflyRule groups = adaptivity == Adaptivity.DETOUR
                        && !oneClass
                        && leg instanceof DragonflyRule dragonfly
                        && lacksFourChannels(graph, dragonfly)
                ? dragonfly
                : null;
        byGroups = groups;
        switches = graph.switches().stream()
                .mapToInt(SwitchNode::vertex)
                .filter(vertex -> groups != null || hasNode(graph, vertex))
                .toArray();
        destinations = Arrays.stream(switches)
                .filter(vertex -> groups == null || groups.grid.coordinate(vertex, 1) == 0)
                .toArray();
    }

    private static boolean lacksFourChannels(Graph graph, DragonflyRule dragonfly) {
        return graph.fabric().switching() == Switching.WORMHOLE
                && graph.links().stream()
                        .anyMatch(link -> dragonfly.isLocal(link.index()) && link.virtualChannels() < 4);
    }

    static boolean hasNode(Graph graph, int switchVertex) {
        return Stream.concat(graph.incoming(switchVertex).stream(), graph.outgoing(switchVertex).stream())
                .anyMatch(link -> link.role() != Edge.Role.NETWORK);
    }

    @Override
    public Chooser towards(int destination) {
        Chooser second = leg.towards(destination);
        return (vertex, phase, choices) -> second.choose(
                vertex,
                phase,
                (link, channelClass, next, weight) ->
                        choices.add(link, firstLegClasses(link) + channelClass, next, weight));
    }

    @Override
    public int classesOn(int link) {
        return firstLegClasses(link) + leg.classesOn(link);
    }

    @Override
    public String className(int link, int channelClass) {
        int first = firstLegClasses(link);
        boolean isFirst = channelClass < first;
        String within = leg.className(link, isFirst ? channelClass : channelClass - first);
        return (isFirst ? "first leg" : "second leg")
                + ((isFirst ? first : leg.classesOn(link)) > 1 ? " " + within : "");
    }

    @Override
    public String deadlockRemedy(int classes) {
        return oneClass && classes > 2
                ? "Set oneDetourClass=false, which needs more virtual channels or takes shorter detours."
                : RoutingRule.super.deadlockRemedy(classes);
    }

    @Override
    public Adaptivity adaptivity() {
        return adaptivity;
    }

    @Override
    public Optional<Waypoints> waypoints() {
        return switches.length == 0 ? Optional.empty() : Optional.of(this);
    }

    @Override
    public int[] destinations() {
        return destinations;
    }

    @Override
    public int[] switches() {
        return switches;
    }

    @Override
    public Chooser firstLeg(int destination) {
        Chooser way = leg.towards(destination);
        if (oneClass) {
            return (vertex, phase, choices) ->
                    way.choose(vertex, phase, (link, channelClass, next, weight) -> choices.add(link, 0, next, weight));
        }
        DragonflyRule groups = byGroups;
        if (groups == null) {
            return way;
        }
        return new Chooser() {
            @Override
            public void choose(int vertex, int phase, Choices choices) {
                way.choose(vertex, phase, choices);
            }

            @Override
            public boolean endsAt(int vertex) {
                return graph.isSwitch(vertex) && groups.groupOf(vertex) == groups.groupOf(destination);
            }
        };
    }

    /** A detour should not leave a group, or a row of a flattened butterfly, that the message need not leave. */
    @Override
    public int draw(int from, int to, IntUnaryOperator below) {
        if (from == to) {
            return -1;
        }
        int waypoint = below.applyAsInt(destinations.length);
        if (leg instanceof DragonflyRule dragonfly) {
            int home = dragonfly.groupOf(from);
            return home == dragonfly.groupOf(to) || home == dragonfly.groupOf(destinations[waypoint]) ? -1 : waypoint;
        }
        while (leg instanceof FlatButterflyRule flat && !keepsRows(flat.grid, from, to, destinations[waypoint])) {
            waypoint = below.applyAsInt(destinations.length);
        }
        return waypoint;
    }

    /** It is a dragonfly's global links that are scarce and long, so a detour there counts as twice the direct way. */
    @Override
    public boolean countsInLength(int link) {
        return graph.links().get(link).role() == Edge.Role.NETWORK
                && !(leg instanceof DragonflyRule dragonfly && dragonfly.isLocal(link));
    }

    private static boolean keepsRows(Grid grid, int from, int to, int waypoint) {
        for (int dimension = 0; dimension < grid.dimensions(); dimension++) {
            int place = grid.coordinate(from, dimension);
            if (place == grid.coordinate(to, dimension) && place != grid.coordinate(waypoint, dimension)) {
                return false;
            }
        }
        return true;
    }

    private int firstLegClasses(int link) {
        if (graph.links().get(link).role() != Edge.Role.NETWORK) {
            return 0;
        }
        return oneClass || byGroups != null ? 1 : leg.classesOn(link);
    }
}
