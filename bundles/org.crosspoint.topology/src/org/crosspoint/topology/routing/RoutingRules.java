package org.crosspoint.topology.routing;

import org.crosspoint.model.Switching;
import org.crosspoint.topology.graph.Graph;

/** The rule behind each value of {@code routing}. */
final class RoutingRules {
    private RoutingRules() {}

    /** @throws GraphException if the graph lacks what its routing needs */
    static RoutingRule of(Graph graph, Runnable checkCancelled) {
        if (graph.fabric().switching() == Switching.DEFLECTION) {
            return LeastCostRule.fewestLinks(graph);
        }
        return switch (graph.fabric().routing()) {
            case SHORTEST_PATH -> LeastCostRule.leastLatency(graph);
            case DESTINATION_TAG -> LeastCostRule.fewestLinks(graph);
            case DIMENSION_ORDER ->
                new DimensionOrderRule(graph, false, graph.fabric().dateline());
            case DUATO -> new DuatoRule(graph);
            case UP_DOWN -> UpDownRule.of(graph);
            case XY -> inOrder(graph, true);
            case YX -> inOrder(graph, false);
            case O1TURN -> new OneTurnRule(graph, inOrder(graph, true), inOrder(graph, false));
            case WEST_FIRST, NORTH_LAST, NEGATIVE_FIRST, ODD_EVEN -> new TurnModelRule(graph);
            case MINIMAL -> minimal(graph, false, checkCancelled);
            case VALIANT -> new DetourRule(graph, minimal(graph, true, checkCancelled), Adaptivity.NONE);
            case UGAL -> new DetourRule(graph, minimal(graph, true, checkCancelled), Adaptivity.DETOUR);
            case ADAPTIVE_UP -> new AdaptiveUpRule(graph);
            case LAYERED -> LayeredRule.of(graph, false, checkCancelled);
            case TABLE -> new TableRule(graph);
        };
    }

    private static RoutingRule inOrder(Graph graph, boolean lastFirst) {
        return Shape.of(graph) == Shape.FLATTENED_BUTTERFLY
                ? new FlatButterflyRule(graph, lastFirst)
                : new DimensionOrderRule(graph, lastFirst, graph.fabric().dateline());
    }

    /** @param betweenAll whether it must lead from any switch with a node to any other, as the legs of a detour do */
    private static RoutingRule minimal(Graph graph, boolean betweenAll, Runnable checkCancelled) {
        return switch (Shape.of(graph)) {
            case FLATTENED_BUTTERFLY, GRID -> inOrder(graph, true);
            case DRAGONFLY -> new DragonflyRule(graph);
            case OTHER -> LayeredRule.of(graph, betweenAll, checkCancelled);
        };
    }
}
