package org.crosspoint.report.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Switching;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Units;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.paths.Paths;
import org.crosspoint.topology.routing.Routes;

/** How the messages of one pair travel: some of their paths, and every link with its share of them. */
public final class PairRoutes {
    /** The figures of a link that are shown beside its share. They are those of all its traffic. */
    static final List<Metric> METRICS = List.of(Metrics.WAITING_TIME, Metrics.UTILIZATION);

    /**
     * One link.
     *
     * @param share how often a message of the pair crosses it on average
     */
    record Crossing(Edge link, double share, Figures figures) {}

    private final Scenario scenario;
    private final Endpoint source;
    private final Endpoint destination;
    private final Paths paths;
    private final double[] shares;
    private final Optional<Result> result;

    private PairRoutes(
            Scenario scenario,
            Endpoint source,
            Endpoint destination,
            Paths paths,
            double[] shares,
            Optional<Result> result) {
        this.scenario = scenario;
        this.source = source;
        this.destination = destination;
        this.paths = paths;
        this.shares = shares;
        this.result = result;
    }

    /** @throws InputException if the routing has no path for the pair */
    public static PairRoutes of(Scenario scenario, Endpoint source, Endpoint destination, int mostPaths) {
        if (source.reachesDirectly(destination, scenario.graph())) {
            return new PairRoutes(
                    scenario, source, destination, new Paths(List.of(), true), new double[0], Optional.empty());
        }
        Paths paths = Paths.between(scenario.routes(), source.vertex(), destination.vertex(), mostPaths);
        if (paths.listed().isEmpty()) {
            throw new InputException("There is no route from " + source.name() + " to " + destination.name() + " under "
                    + scenario.fabric().routing() + " routing.");
        }
        double[] shares = Paths.linkShares(scenario.routes(), source.vertex(), destination.vertex());
        return new PairRoutes(scenario, source, destination, paths, shares, Optional.empty());
    }

    /** The same with the figures of its links, if the result has a steady state. */
    public PairRoutes with(Result analysed) {
        return new PairRoutes(scenario, source, destination, paths, shares, Optional.of(analysed));
    }

    /** Whether the messages cross the network at all. */
    public boolean usesNetwork() {
        return !paths.listed().isEmpty();
    }

    public Optional<Result> result() {
        return result;
    }

    public Units units() {
        return scenario.graph().units();
    }

    /** Such as {@code P0 to M5 under o1turn routing: 2 paths, 2 hops.} */
    public String headline() {
        String pair = source.name() + " to " + destination.name();
        if (!usesNetwork()) {
            return pair + ": they are on one node, so messages do not enter the network.";
        }
        int count = paths.listed().size();
        double hops = hops();
        boolean varies = !paths.isComplete()
                || paths.listed().stream().map(PairRoutes::hopsOf).distinct().count() > 1;
        return String.format(
                Locale.ROOT,
                "%s under %s routing: %s%,d %s, %s %s%s.%s",
                pair,
                routing(),
                paths.isComplete() ? "" : "more than ",
                count,
                count == 1 ? "path" : "paths",
                Numbers.brief(hops),
                Numbers.brief(hops).equals("1") ? "hop" : "hops",
                varies ? " on average" : "",
                isAdaptive() ? " The routing is adaptive, so these shares do not hold under load." : "");
    }

    /** What the paths and waits are worth, and why any are missing. */
    public List<String> warnings() {
        var warnings = new ArrayList<>(result.map(Result::warnings).orElse(scenario.warnings()));
        if (!usesNetwork()) {
            return warnings;
        }
        adaptation().ifPresent(warnings::add);
        if (!source.sendsTo(destination, scenario)) {
            warnings.add("The workload sends nothing from " + source.name() + " to " + destination.name()
                    + ", so these are the paths that a message would take.");
        }
        if (!scenario.deadlockCycle().isEmpty()) {
            warnings.add("There are no waits, because the routing can deadlock: " + scenario.describeDeadlockCycle()
                    + " can each wait for the next.");
        }
        result.flatMap(this::lackOfWaits).ifPresent(warnings::add);
        result.ifPresent(found -> found.notModelled().forEach(omission -> warnings.add("Not modelled: " + omission)));
        return warnings;
    }

    Endpoint source() {
        return source;
    }

    Endpoint destination() {
        return destination;
    }

    String routing() {
        return deflects()
                ? Switching.DEFLECTION.getLiteral()
                : scenario.fabric().routing().getLiteral();
    }

    boolean isAdaptive() {
        return adaptation().isPresent();
    }

    Paths paths() {
        return paths;
    }

    /** Every link of every path, listed or not, from the source onwards. */
    List<Crossing> crossings() {
        var links = new ArrayList<Edge>();
        var reached = new HashSet<>(List.of(source.vertex()));
        for (var queue = new ArrayDeque<>(reached); usesNetwork() && !queue.isEmpty(); ) {
            for (Edge link : scenario.graph().outgoing(queue.remove())) {
                if (shares[link.index()] > 0) {
                    links.add(link);
                    if (reached.add(link.to())) {
                        queue.add(link.to());
                    }
                }
            }
        }
        links.sort(Comparator.comparing(link -> link.role() == Edge.Role.EJECTION));
        return links.stream().map(this::crossing).toList();
    }

    Crossing crossing(Edge link) {
        Figures figures = result.filter(found -> found.status() == Status.SOLVED)
                .flatMap(found -> found.elementWithId(link.ref().id()))
                .map(ElementResult::figures)
                .orElse(Figures.NONE);
        return new Crossing(link, shares[link.index()], figures);
    }

    /** The mean number of links between switches, over all paths. */
    double hops() {
        return crossings().stream()
                .filter(crossing -> crossing.link().role() == Edge.Role.NETWORK)
                .mapToDouble(Crossing::share)
                .sum();
    }

    static long hopsOf(Paths.Path path) {
        return path.links().stream()
                .filter(link -> link.role() == Edge.Role.NETWORK)
                .count();
    }

    /** The name of a vertex. At the two ends it is the one that was asked for: the memory, say, and not its host. */
    String nameOf(int vertex, boolean arriving) {
        Graph graph = scenario.graph();
        return graph.isSwitch(vertex) ? graph.refAt(vertex).name() : (arriving ? destination : source).name();
    }

    /** Whether the two ends of a link say which it is. */
    boolean isOnlyLink(Edge link) {
        return scenario.graph().outgoing(link.from()).stream()
                        .filter(other -> other.to() == link.to())
                        .count()
                == 1;
    }

    private boolean deflects() {
        return scenario.fabric().switching() == Switching.DEFLECTION;
    }

    private Optional<String> adaptation() {
        if (deflects()) {
            return Optional.of(
                    "These are the paths of a packet that is never deflected. One that is takes others, and the shares leave that out.");
        }
        Routes routes = scenario.routes();
        String adaptive = routing() + " routing is adaptive. ";
        return switch (routes.adaptivity()) {
            case NONE -> Optional.empty();
            case ESCAPE ->
                Optional.of(
                        adaptive
                                + "These are only its escape routes: a message may take any link that leads closer, and the shares leave that out.");
            case DETOUR ->
                Optional.of(
                        adaptive
                                + "These are only its minimal paths: under load some messages take a detour, and the shares leave that out.");
            case LEAST_CONGESTED, BETTER_OF_TWO ->
                Optional.of(
                        adaptive
                                + "The shares are those of an idle network; under load, messages favour the less congested paths.");
        };
    }

    private Optional<String> lackOfWaits(Result found) {
        return switch (found.status()) {
            case SATURATED ->
                Optional.of("There are no waits, because the network is saturated"
                        + found.bottleneck().map(place -> " at " + place).orElse("") + ".");
            case NOT_CONVERGED -> Optional.of("There are no waits, because " + found.solver() + " did not converge.");
            case DEADLOCKED -> Optional.of("There are no waits, because the network deadlocked.");
            case SOLVED ->
                crossings().stream()
                                .anyMatch(crossing -> crossing.figures()
                                        .get(Metrics.WAITING_TIME)
                                        .isPresent())
                        ? Optional.empty()
                        : Optional.of(found.solver() + " gives no waits for these links.");
        };
    }
}
