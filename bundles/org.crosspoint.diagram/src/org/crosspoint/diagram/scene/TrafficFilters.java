package org.crosspoint.diagram.scene;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.diagram.style.LinkFilter;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementKind;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.load.MessageClass;
import org.crosspoint.topology.load.StreamLoad;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.RouteFlows;

/** Finds the links that one stream or one class may take, by the routing that the solvers use. */
public final class TrafficFilters {
    /** Which of the messages of a mix of transactions are meant. */
    private record Ways(boolean requests, boolean replies) {}

    private TrafficFilters() {}

    /** The streams of a scenario, and then the classes that its messages have. */
    public static List<ElementRef> subjects(Scenario scenario) {
        return Stream.concat(
                        scenario.load().streams().stream().map(StreamLoad::ref),
                        scenario.load().classes().stream().flatMap(type -> type.ref().stream()))
                .toList();
    }

    /** @param subject one of {@link #subjects} */
    public static LinkFilter of(Scenario scenario, ElementRef subject, BooleanSupplier abandoned) {
        Set<String> ids = new HashSet<>();
        if (scenario.load().streams().isEmpty()) {
            addPlain(scenario, ways(scenario, scenario.load().transactions(), subject), ids, abandoned);
        }
        for (StreamLoad stream : scenario.load().streams()) {
            boolean itself = stream.ref().equals(subject);
            Ways ways = subject.kind() == ElementKind.STREAM
                    ? new Ways(itself, itself)
                    : ways(scenario, stream.transactions(), subject);
            if (ways.requests() || ways.replies()) {
                Highlight routes =
                        Highlight.ofStreams(scenario, Set.of(stream.ref().id()), abandoned);
                ids.addAll(ways.requests() ? routes.there() : Set.of());
                ids.addAll(ways.replies() ? routes.back() : Set.of());
            }
        }
        return new LinkFilter.Carrying(subject.toString(), ids);
    }

    private static Ways ways(Scenario scenario, List<TransactionType> transactions, ElementRef trafficClass) {
        List<Boolean> meant = scenario.load().classes().stream()
                .map(MessageClass::ref)
                .map(ref -> ref.filter(trafficClass::equals).isPresent())
                .toList();
        return new Ways(
                transactions.stream().anyMatch(type -> meant.get(type.requestClass())),
                transactions.stream().anyMatch(type -> type.hasReply() && meant.get(type.replyClass())));
    }

    private static void addPlain(Scenario scenario, Ways ways, Set<String> ids, BooleanSupplier abandoned) {
        double[] active = scenario.activeProcessors();
        RouteFlows flows = RouteFlows.onLanes(scenario.routes());
        int endpoints = scenario.graph().endpointCount();
        for (int endpoint = 0; endpoint < endpoints && !abandoned.getAsBoolean(); endpoint++) {
            double[] sent = ways.requests() ? scenario.requestsTo(endpoint, active) : new double[endpoints];
            if (ways.replies()) {
                double[] replies = scenario.repliesTo(endpoint, active);
                IntStream.range(0, endpoints).forEach(source -> sent[source] += replies[source]);
            }
            flows.add(scenario.routes().towards(endpoint), sent);
        }
        double[] carried = flows.ofLinks();
        scenario.graph().links().stream()
                .filter(link -> carried[link.index()] > 0)
                .forEach(link -> ids.add(link.ref().id()));
    }
}
