package org.crosspoint.solver.wormhole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.routing.RouteTree;

/** All links from nodes to switches, and how often each class visits each. */
final class NodeLinks {
    /** The links that one class uses, with its requests and replies at each per round trip. */
    record Visits(int[] link, double[] requests, double[] replies) {}

    private final Scenario scenario;
    private final Turns turns;
    private final List<NodeLink> links = new ArrayList<>();
    private final int[] linkOfTurn;
    private final Visits[] byClass;

    NodeLinks(Scenario scenario, Turns turns) {
        this.scenario = scenario;
        this.turns = turns;
        linkOfTurn = new int[turns.count()];
        Arrays.fill(linkOfTurn, -1);
        createLinks();
        double[] requests = new double[links.size()];
        for (int destination = 0; destination < scenario.graph().endpointCount(); destination++) {
            addVisits(Messages.REQUESTS, destination, requests);
        }
        byClass = IntStream.range(0, scenario.graph().processors().size())
                .mapToObj(processor -> findVisits(processor, requests))
                .toArray(Visits[]::new);
    }

    List<NodeLink> all() {
        return links;
    }

    Visits visitsOf(int processor) {
        return byClass[processor];
    }

    /** Whether a turn is the only one of its node link. */
    boolean isPerChannel(int turn) {
        return linkOfTurn[turn] >= 0 && links.get(linkOfTurn[turn]).perChannel;
    }

    private void createLinks() {
        Graph graph = scenario.graph();
        for (int first = 0; first < turns.count(); ) {
            int lane = turns.inLane(first);
            int vertex = vertexOf(lane);
            if (graph.isSwitch(vertex)) {
                return;
            }
            boolean perChannel = graph.isPerChannel(
                    graph.links().get(scenario.routes().lanes().link(lane)));
            int end = first + 1;
            while (!perChannel && end < turns.count() && turns.inLane(end) == lane) {
                end++;
            }
            Arrays.fill(linkOfTurn, first, end, links.size());
            links.add(new NodeLink(lane, IntStream.range(first, end).toArray(), perChannel));
            first = end;
        }
    }

    private Visits findVisits(int processor, double[] allRequests) {
        double[] replies = new double[links.size()];
        addVisits(Messages.REPLIES, processor, replies);
        int ownLane = scenario.routes().lanes().firstLeaving(processor);
        IntToDoubleFunction requests =
                link -> links.get(link).lane == ownLane && scenario.load().isActive(processor) ? allRequests[link] : 0;
        int[] used = IntStream.range(0, links.size())
                .filter(link -> replies[link] + requests.applyAsDouble(link) > 0)
                .toArray();
        return new Visits(
                used,
                Arrays.stream(used).mapToDouble(requests).toArray(),
                Arrays.stream(used).mapToDouble(link -> replies[link]).toArray());
    }

    private void addVisits(int direction, int destination, double[] byLink) {
        RouteTree tree = scenario.routes().towards(destination);
        double[] visits = turns.visits(direction, destination);
        for (int source = 0; source < visits.length; source++) {
            if (visits[source] > 0) {
                int hop = tree.firstHop(tree.start(source));
                int next = tree.next(hop);
                for (int onward = tree.firstHop(next); onward < tree.endHop(next); onward++) {
                    byLink[linkOfTurn[turns.index(tree.lane(hop), tree.lane(onward))]] +=
                            visits[source] * tree.share(next);
                }
            }
        }
    }

    private int vertexOf(int lane) {
        return scenario.graph()
                .links()
                .get(scenario.routes().lanes().link(lane))
                .from();
    }
}
