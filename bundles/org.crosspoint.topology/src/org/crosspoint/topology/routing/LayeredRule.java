package org.crosspoint.topology.routing;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/**
 * Shortest paths that cannot deadlock. The links between switches are put in one order, in which a link may stand several
 * times, once for each of its classes. A message takes any shortest path whose links it finds in that order, so no lane
 * ever waits for an earlier one (Dally and Seitz, 1987).
 */
final class LayeredRule implements RoutingRule {
    private static final int MOST_DESTINATIONS_WEIGHED = 64;

    private final Graph graph;
    private final RoutingRule shortest;
    private final int[] order;
    private final int[] classOfPlace;

    /** By link, and by the vertex that the links leave: their places in the order, rising. */
    private final IntList[] placesOfLink;

    private final IntList[] placesFrom;

    private LayeredRule(Graph graph, RoutingRule shortest, int[] order) {
        this.graph = graph;
        this.shortest = shortest;
        this.order = order;
        classOfPlace = new int[order.length];
        placesOfLink = Stream.generate(() -> new IntList(0))
                .limit(graph.links().size())
                .toArray(IntList[]::new);
        placesFrom =
                Stream.generate(() -> new IntList(0)).limit(graph.vertexCount()).toArray(IntList[]::new);
        for (int place = 0; place < order.length; place++) {
            classOfPlace[place] = placesOfLink[order[place]].size();
            placesOfLink[order[place]].add(place);
            placesFrom[graph.links().get(order[place]).from()].add(place);
        }
    }

    /** Of the orders with the fewest classes, the one that spreads uniform traffic best. */
    static RoutingRule of(Graph graph, boolean betweenAll, Runnable checkCancelled) {
        RoutingRule shortest = LeastCostRule.leastLatency(graph);
        var search =
                new OrderSearch(new ShortestLinks(graph, shortest, betweenAll, checkCancelled), new LinkOrders(graph));
        List<LayeredRule> rules = search.fewestClasses().stream()
                .map(order -> new LayeredRule(graph, shortest, order))
                .toList();
        List<Double> crowding = rules.stream()
                .map(rule -> rules.size() > 1 ? rule.crowding(checkCancelled) : 0)
                .toList();
        return rules.get(crowding.indexOf(Collections.min(crowding)));
    }

    /** The sum of the fourth powers of the links' loads, which the busiest dominate. */
    private double crowding(Runnable checkCancelled) {
        var routes = new Routes(graph, this);
        RouteFlows flows = RouteFlows.onLanes(routes);
        int endpoints = graph.endpointCount();
        int weighed = Math.min(endpoints, MOST_DESTINATIONS_WEIGHED);
        var random = new Random(1);
        for (int i = 0; i < weighed; i++) {
            checkCancelled.run();
            RouteTree tree = routes.towards(weighed == endpoints ? i : random.nextInt(endpoints));
            flows.add(
                    tree,
                    IntStream.range(0, endpoints)
                            .mapToDouble(source -> tree.start(source) == RouteTree.NONE ? 0 : 1)
                            .toArray());
        }
        double[] loads = flows.ofLinks();
        return graph.links().stream()
                .filter(link -> link.role() == Edge.Role.NETWORK)
                .mapToDouble(link -> Math.pow(loads[link.index()], 4))
                .sum();
    }

    @Override
    public int classesOn(int link) {
        return Math.max(1, placesOfLink[link].size());
    }

    @Override
    public Chooser towards(int destination) {
        return new Towards(destination);
    }

    /** A phase counts the useful places out of the switch that the message has already passed in the order. */
    private final class Towards implements Chooser {
        private final BitSet isShortest = new BitSet();
        private final BitSet isUseful = new BitSet();

        Towards(int destination) {
            Chooser chooser = shortest.towards(destination);
            boolean[] arrives = new boolean[graph.vertexCount()];
            arrives[destination] = true;
            for (int vertex = 0; vertex < arrives.length; vertex++) {
                if (vertex != destination || !graph.isSwitch(vertex)) {
                    chooser.choose(vertex, 0, (link, channelClass, phase, weight) -> isShortest.set(link));
                }
            }
            graph.incoming(destination).stream()
                    .filter(link -> link.role() == Edge.Role.EJECTION && isShortest.get(link.index()))
                    .forEach(link -> arrives[link.from()] = true);
            for (int place = order.length - 1; place >= 0; place--) {
                Edge link = graph.links().get(order[place]);
                if (isShortest.get(link.index()) && arrives[link.to()]) {
                    isUseful.set(place);
                    arrives[link.from()] = true;
                }
            }
        }

        /** Each link is as likely as any other, whatever the number of its classes that will do. */
        @Override
        public void choose(int vertex, int phase, Choices choices) {
            int earliest = firstOpenPlace(vertex, phase);
            for (int link = graph.firstOutgoing(vertex); link < graph.firstOutgoing(vertex + 1); link++) {
                if (!isShortest.get(link)) {
                    continue;
                }
                Edge edge = graph.links().get(link);
                if (edge.role() != Edge.Role.NETWORK) {
                    choices.add(link, 0, 0);
                }
                IntList places = placesOfLink[link];
                int open = countUseful(places, earliest, order.length);
                for (int i = 0; i < places.size(); i++) {
                    int place = places.get(i);
                    if (place >= earliest && isUseful.get(place)) {
                        choices.add(
                                link, classOfPlace[place], countUseful(placesFrom[edge.to()], 0, place), 1.0 / open);
                    }
                }
            }
        }

        private int firstOpenPlace(int vertex, int phase) {
            IntList places = placesFrom[vertex];
            for (int i = 0, passed = 0; i < places.size(); i++) {
                if (isUseful.get(places.get(i)) && passed++ == phase) {
                    return places.get(i);
                }
            }
            return order.length;
        }

        private int countUseful(IntList places, int from, int end) {
            int count = 0;
            for (int i = 0; i < places.size() && places.get(i) < end; i++) {
                count += places.get(i) >= from && isUseful.get(places.get(i)) ? 1 : 0;
            }
            return count;
        }
    }
}
