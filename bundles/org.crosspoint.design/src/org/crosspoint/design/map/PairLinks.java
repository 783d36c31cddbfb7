package org.crosspoint.design.map;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;

/** The links between switches on the direct routes of each pair of places, found on demand. Safe to share. */
final class PairLinks {
    /** About 100 MB. */
    private static final long MOST_KEPT_LINKS = 6_000_000;

    private static final int SAMPLED_PAIRS = 64;

    private final Routes routes;
    private final int places;
    private final AtomicReferenceArray<Crossed> kept;
    private final AtomicLong keptLinks = new AtomicLong();
    private final double[] delays;
    private final double[] background;

    /** @param shares of the pair's messages, by link */
    record Crossed(int[] links, double[] shares) {}

    /** @param sharedWeight what every place sends to every other, whoever is in it */
    PairLinks(Routes routes, double sharedWeight) {
        this.routes = routes;
        Graph graph = routes.graph();
        places = graph.endpointCount();
        kept = new AtomicReferenceArray<>(places * places);
        double[] cycles = links().stream()
                .mapToDouble(link -> link.role() == Edge.Role.NETWORK ? Distances.cyclesOf(link, graph) : 0)
                .toArray();
        double mean = Arrays.stream(cycles).filter(time -> time > 0).average().orElse(1);
        delays = Arrays.stream(cycles).map(time -> time / mean).toArray();
        background = new double[cycles.length];
        for (int pair = 0; pair < places * places && sharedWeight > 0; pair++) {
            Crossed crossed = follow(pair % places, pair / places);
            for (int i = 0; i < crossed.links().length; i++) {
                background[crossed.links()[i]] += sharedWeight * crossed.shares()[i];
            }
        }
    }

    List<Edge> links() {
        return routes.graph().links();
    }

    /** The time of a hop over a link in an idle network, as a multiple of the mean. */
    double delay(int link) {
        return delays[link];
    }

    /** The flits a cycle that a link carries under every placement. */
    double background(int link) {
        return background[link];
    }

    /** The links that a pair uses, on average over some pairs. */
    double meanCount() {
        return IntStream.range(0, SAMPLED_PAIRS)
                .map(sample -> between(sample * places / SAMPLED_PAIRS, sample % places)
                        .links()
                        .length)
                .average()
                .orElse(0);
    }

    /** None if there is no route. */
    Crossed between(int from, int to) {
        Crossed crossed = kept.get(from * places + to);
        if (crossed == null) {
            crossed = follow(from, to);
            if (keptLinks.addAndGet(crossed.links().length) <= MOST_KEPT_LINKS) {
                kept.set(from * places + to, crossed);
            }
        }
        return crossed;
    }

    private Crossed follow(int from, int to) {
        RouteTree tree = routes.towards(to);
        var ofLinks = new TreeMap<Integer, Double>();
        var ofStates = new TreeMap<Integer, Double>(Map.of(from == to ? RouteTree.ARRIVED : tree.start(from), 1.0));
        // Every hop leads to a lower state.
        while (ofStates.lastKey() > RouteTree.ARRIVED) {
            int state = ofStates.lastKey();
            double flow = ofStates.remove(state);
            for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                int link = routes.lanes().link(tree.lane(hop));
                ofStates.merge(tree.next(hop), flow * tree.share(state, hop), Double::sum);
                if (links().get(link).role() == Edge.Role.NETWORK) {
                    ofLinks.merge(link, flow * tree.share(state, hop), Double::sum);
                }
            }
        }
        return new Crossed(
                ofLinks.keySet().stream().mapToInt(Integer::intValue).toArray(),
                ofLinks.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
}
