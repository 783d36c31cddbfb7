package org.crosspoint.topology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.crosspoint.model.Network;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Switching;
import org.crosspoint.model.Workload;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.check.ModelCheck;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.GraphException;
import org.crosspoint.topology.graph.ProcessorNode;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.routing.Dependencies;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;

/** Compiles the hardware of a network once, and then any of its workloads. */
final class ScenarioBuilder {
    private static final int MOST_UNREACHABLE_REPORTED = 20;

    private final Network network;
    private final Graph graph;
    private final Routes routes;

    ScenarioBuilder(Network network) {
        this.network = network;
        graph = Graph.of(network);
        if (graph.processors().isEmpty() || graph.memories().isEmpty()) {
            throw new InvalidModelException(Problem.error(
                    network,
                    "it has no " + (graph.processors().isEmpty() ? "processor" : "memory"),
                    "Add one and connect it."));
        }
        routes = asProblem(() -> {
            requireWormholeLatencies();
            return new Routes(graph);
        });
    }

    Scenario build(Workload workload) {
        return asProblem(() -> {
            Load load = Load.of(workload, graph);
            List<Integer> cycle = followRoutes(new Scenario(graph, routes, load, List.of(), List.of(), List.of()));
            List<Omission> inert = InertSettings.of(network, workload, graph, routes, load);
            return new Scenario(
                    graph, routes, load, cycle, inert, warnings(workload, load), Features.of(network, workload, inert));
        });
    }

    private <T> T asProblem(Supplier<T> step) {
        try {
            return step.get();
        } catch (GraphException e) {
            throw new InvalidModelException(e.problemIn(network));
        }
    }

    private void requireWormholeLatencies() {
        for (Edge link : graph.links()) {
            if (graph.fabric().switching() == Switching.WORMHOLE && link.latency() < 1) {
                String setting = switch (link.role()) {
                    case INJECTION -> "injectionLatency";
                    case NETWORK -> "linkLatency";
                    case EJECTION -> "ejectionLatency";
                };
                throw new GraphException(
                        link.ref(),
                        "its latency is " + Numbers.exact(link.latency())
                                + ", but a wormhole link takes at least a cycle",
                        "Set " + setting + " to 1 or more.");
            }
        }
    }

    /** Checks that every message has a route, and finds a cycle in which they can deadlock. */
    private List<Integer> followRoutes(Scenario scenario) {
        double[] active = scenario.activeProcessors();
        boolean canBlock = graph.fabric().switching() == Switching.WORMHOLE
                && graph.links().stream().anyMatch(link -> !link.bufferDepth().isUnlimited());
        var dependencies = new Dependencies(graph, routes.lanes());
        var unreachable = new LinkedHashMap<ElementRef, GraphException>();
        for (int endpoint = 0;
                endpoint < graph.endpointCount() && unreachable.size() < MOST_UNREACHABLE_REPORTED;
                endpoint++) {
            double[] requests = scenario.requestsTo(endpoint, active);
            double[] sent =
                    scenario.load().hasReplies() ? scenario.repliesTo(endpoint, active) : new double[requests.length];
            boolean anySent = false;
            for (int source = 0; source < sent.length; source++) {
                sent[source] += requests[source];
                anySent |= sent[source] != 0;
            }
            if (!anySent) {
                continue;
            }
            RouteTree tree = routes.towards(endpoint);
            for (int source = 0; source < sent.length; source++) {
                if (sent[source] > 0 && tree.start(source) == RouteTree.NONE) {
                    noteUnreachable(source, endpoint, requests[source] > 0, unreachable);
                }
            }
            if (canBlock && unreachable.isEmpty()) {
                dependencies.add(tree, tree.stateFlows(sent));
            }
        }
        InvalidModelException.throwIfAny(unreachable.values().stream()
                .limit(MOST_UNREACHABLE_REPORTED)
                .map(fault -> fault.problemIn(network))
                .toList());
        return dependencies.cycle();
    }

    private void noteUnreachable(int source, int destination, boolean request, Map<ElementRef, GraphException> faults) {
        ElementRef from = request
                ? graph.refAt(source)
                : graph.memories().get(graph.memoryAt(source)).ref();
        ElementRef to =
                request ? graph.memories().get(graph.memoryAt(destination)).ref() : graph.refAt(destination);
        boolean sourceIsCutOff = graph.outgoing(source).isEmpty();
        faults.computeIfAbsent(sourceIsCutOff ? from : to, subject -> {
            String fault = sourceIsCutOff
                    ? "no link leaves it, so " + to.name() + " is unreachable"
                    : "it is unreachable from " + from.name() + " under "
                            + graph.fabric().routing() + " routing";
            return new GraphException(
                    subject,
                    fault + (request ? "" : " for replies"),
                    request
                            ? "Add the missing link, or change the routing or the traffic."
                            : "Add links back, or set the transactions' reply length to 0.");
        });
    }

    private List<String> warnings(Workload workload, Load load) {
        var warnings = new ArrayList<String>(ImportNotes.warnings(network, workload));
        ModelCheck.workload(workload).stream().map(Problem::message).forEach(warnings::add);
        List<ProcessorNode> silent = graph.processors().stream()
                .filter(node -> !load.traffic().sends(node.index()))
                .toList();
        if (!silent.isEmpty() && workload.getTraffic() != Pattern.MATRIX) {
            warnings.add(workload.getTraffic() + " traffic gives " + silent.size() + " processors, such as "
                    + silent.get(0).ref().name()
                    + ", only their own memory, so they send nothing. Set includeSelf=true to keep them.");
        }
        return List.copyOf(warnings);
    }
}
