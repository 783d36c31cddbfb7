package org.crosspoint.analysis.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.ClassChannels;
import org.crosspoint.topology.routing.Detours;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteFlows;
import org.crosspoint.topology.routing.RouteTree;

/** What the routes put on each link and turn, from one pass over them. Subnets count together. */
final class RoutedFlows {
    /** Past so many steps along routes, or turns, the pass would cost more than the quickest solvers do. */
    private static final double MOST_STEPS = 2e6;

    private final Scenario scenario;
    private final Lanes lanes;
    private final double[] messages;
    private final List<RouteFlows> flitsOfClass = new ArrayList<>();
    private final List<ClassChannels> subnets;

    private record Part(RouteFlows sums, Requests.Matrix there, Requests.Matrix back) {
        void add(RouteTree tree) {
            double[] sent = there.scenario().requestsTo(tree.destination(), there.amounts());
            double[] replies = back.scenario().repliesTo(tree.destination(), back.amounts());
            Arrays.setAll(sent, source -> sent[source] + replies[source]);
            sums.add(tree, sent);
        }
    }

    private RoutedFlows(Requests requests) {
        scenario = requests.scenario();
        lanes = scenario.routes().lanes();
        subnets = ClassChannels.ofSubnets(scenario.routes(), scenario.load().classes());
        RouteFlows counted = RouteFlows.onLanes(scenario.routes());
        var parts = new ArrayList<>(List.of(part(requests, counted, type -> 1, type -> type.hasReply() ? 1 : 0)));
        IntStream.range(0, scenario.load().classes().size()).forEach(index -> {
            flitsOfClass.add(RouteFlows.onLanesAndTurns(scenario.routes()));
            parts.add(part(
                    requests,
                    flitsOfClass.get(index),
                    type -> type.requestClass() == index ? type.requestFlits() : 0,
                    type -> type.replyClass() == index ? type.replyFlits() : 0));
        });
        for (int endpoint = 0; endpoint < scenario.graph().endpointCount(); endpoint++) {
            RouteTree tree = scenario.routes().towards(endpoint);
            parts.forEach(part -> part.add(tree));
        }
        messages = counted.ofLinks();
    }

    /** Empty if the traffic of the moment chooses the routes, or there are too many of them. */
    static Optional<RoutedFlows> of(Requests requests) {
        Scenario scenario = requests.scenario();
        Graph graph = scenario.graph();
        double steps = Math.max(
                (double) graph.endpointCount() * graph.vertexCount(),
                scenario.routes().lanes().turnCount());
        boolean known = !scenario.routes().isAdaptive()
                && graph.fabric().switching() != Switching.DEFLECTION
                && scenario.routes().detours().filter(Detours::endEarly).isEmpty();
        return known && steps * scenario.load().classes().size() <= MOST_STEPS
                ? Optional.of(new RoutedFlows(requests))
                : Optional.empty();
    }

    double messages(Edge link) {
        return messages[link.index()];
    }

    double flits(Edge link) {
        double sum = 0;
        for (RouteFlows flows : flitsOfClass) {
            sum += Arrays.stream(flows.ofLanes(), lanes.first(link.index()), lanes.first(link.index() + 1))
                    .sum();
        }
        return sum;
    }

    /** Whether the drawn link is one link, so that its flits give its utilisation. */
    boolean isSingle(Edge link) {
        return subnets.size() == 1 && !scenario.graph().isPerChannel(link);
    }

    /** The share of a link's flits that its busiest virtual channel carries. */
    double crowding(Edge link) {
        double most = 1.0 / link.virtualChannels();
        double all = flits(link);
        for (int lane = lanes.first(link.index()); lane < lanes.first(link.index() + 1) && isSingle(link); lane++) {
            for (int index : subnets.get(0).classes()) {
                int channels = Math.max(1, subnets.get(0).inLane(index, lane).count());
                most = Math.max(most, flitsOfClass.get(index).ofLanes()[lane] / all / channels);
            }
        }
        return most;
    }

    List<Turn> turnsFrom(Edge link) {
        if (!scenario.graph().isSwitch(link.to())) {
            return List.of();
        }
        var onward = new TreeMap<Integer, Double>();
        for (RouteFlows flows : flitsOfClass) {
            double[] turns = flows.ofTurns();
            for (int in = lanes.first(link.index()); in < lanes.first(link.index() + 1); in++) {
                for (int out = lanes.firstLeaving(link.to()); out < lanes.firstLeaving(link.to() + 1); out++) {
                    if (turns[lanes.turn(in, out)] > 0) {
                        onward.merge(lanes.link(out), turns[lanes.turn(in, out)], Double::sum);
                    }
                }
            }
        }
        double all = flits(link);
        return onward.entrySet().stream()
                .map(turn -> new Turn(turn.getKey(), turn.getValue() / all))
                .toList();
    }

    private static Part part(
            Requests requests,
            RouteFlows sums,
            ToDoubleFunction<TransactionType> there,
            ToDoubleFunction<TransactionType> back) {
        return new Part(sums, requests.of(there), requests.of(back));
    }
}
