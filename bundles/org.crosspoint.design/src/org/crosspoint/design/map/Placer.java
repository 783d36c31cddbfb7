package org.crosspoint.design.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.design.SearchMonitor;
import org.crosspoint.design.map.search.HopSearch;
import org.crosspoint.design.map.search.Work;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Units;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;

/** Places the processors and memories of a network on its attachments. The given network is never changed. */
public final class Placer {
    private static final double LEAST_EFFORT = 0.001;
    private static final double MOST_EFFORT = 1000;

    /** Hops are only the start of a search for latency. */
    private static final double EFFORT_FOR_A_START = 0.5;

    private static final int MOST_CANDIDATES = 12;

    /** The search keeps its distances as floats. */
    private static final double ROUNDING = 1e-6;

    private final Analysis analysis;

    public Placer(Analysis analysis) {
        this.analysis = analysis;
    }

    /** A copy of the network, placed for the least weighted hops of its first workload. Nothing is solved. */
    public static Network forLeastHops(Network network, SearchMonitor monitor) {
        var wishes = new Wishes(Objective.HOPS, Restrictions.NONE, List.of(), 1, 1, false);
        return new Placer(new Analysis())
                .place(network, Request.DEFAULT, wishes, monitor)
                .network();
    }

    /**
     * Searches, and when it is stopped answers with the best so far. No other thread may use the network meanwhile, so
     * give it a copy of one that is being edited, and then {@linkplain Placement#applyTo apply} the placement to that.
     *
     * @param request the workload, the overrides, the model to use if not the best, and options of the solvers
     * @throws InputException if the model has errors that no placement mends, or the restrictions cannot be met
     */
    public Placed place(Network given, Request request, Wishes wishes, SearchMonitor monitor) {
        if (!(wishes.effort() >= LEAST_EFFORT && wishes.effort() <= MOST_EFFORT)) {
            throw new InputException("The effort must be from 0.001 to 1000. The usual one is 1.");
        }
        Network network = analysis.configure(given, request);
        wishes.conditions().forEach(condition -> condition.boundIn(Units.of(network)));
        var site = new Site(network, request.workload(), wishes.restrictions());
        boolean forLatency = wishes.objective() == Objective.LATENCY;
        boolean hasRequirements = !wishes.conditions().isEmpty() || site.hasStatedRequirements();
        boolean checks = forLatency || hasRequirements && wishes.simulates();
        HopSearch.Found found = HopSearch.run(
                site.problem(),
                wishes.seed(),
                wishes.effort() * (forLatency ? EFFORT_FOR_A_START : 1),
                new Work(monitor, 0, checks ? Choice.SPREADING : 1, "shortening the routes"));
        var candidates = new ArrayList<int[]>();
        found.placements().stream()
                .limit(MOST_CANDIDATES)
                .map(site.ties()::tidied)
                .forEach(candidates::add);
        candidates.add(site.problem().start());
        var trials = new Trials(site, analysis, request, wishes.conditions(), monitor);
        var choice = new Choice(site, trials, wishes, site.ties().shortestFirst(candidates.stream()), monitor);
        int[] chosen = forLatency ? choice.quickest() : checks ? choice.shortestThatPasses() : choice.shortest();
        Network placed = trials.placed(chosen);
        Scenario scenario = Scenario.of(placed, request.workload());
        Placement placement = site.placementOf(chosen);
        var warnings = new ArrayList<>(choice.warnings());
        warnings.addAll(Consequences.of(site, placement, placed, scenario));
        return new Placed(
                wishes.objective(),
                placed,
                placement,
                hops(site, scenario, found.bound()),
                seats(site, chosen),
                results(choice.predicted(choice.asItIs()), choice.predicted(chosen)),
                results(choice.simulated(choice.asItIs()), choice.simulated(chosen)),
                choice.simulated(chosen)
                        .or(() -> choice.predicted(chosen))
                        .map(Trial::broken)
                        .orElse(List.of()),
                monitor.isStopped(),
                List.copyOf(warnings));
    }

    /** Both figures are measured on the networks themselves, and owe nothing to the search. */
    private static Placed.Hops hops(Site site, Scenario placed, double boundOfSearch) {
        double after = site.hopsIn(placed);
        double bound = site.hasFirmDistances()
                ? site.unit().of(boundOfSearch + site.problem().sharedCost())
                : 0;
        return new Placed.Hops(
                site.asItIs()
                        .map(scenario -> OptionalDouble.of(site.hopsIn(scenario)))
                        .orElse(OptionalDouble.empty()),
                after,
                Math.abs(after - bound) <= ROUNDING * after ? after : bound < after ? bound : 0,
                after / site.unit().factor() / site.flows().total(),
                site.unit(),
                site.flows().isEstimated());
    }

    private static List<Placed.Seat> seats(Site site, int[] placement) {
        Graph graph = site.routes().graph();
        List<Place> places = site.places();
        return IntStream.range(0, placement.length)
                .mapToObj(node -> new Placed.Seat(
                        Names.of(places.get(node).node()),
                        node < graph.processors().size() && graph.memoryAt(node) >= 0
                                ? graph.memories()
                                        .get(graph.memoryAt(node))
                                        .ref()
                                        .name()
                                : "",
                        places.get(node).name(),
                        places.get(placement[node]).name(),
                        Names.of(places.get(placement[node]).node()),
                        site.seating().isPinned(node),
                        site.flows().isIdle(node)))
                .toList();
    }

    private static Placed.Results results(Optional<Trial> before, Optional<Trial> after) {
        return new Placed.Results(before.map(Trial::result), after.map(Trial::result));
    }
}
