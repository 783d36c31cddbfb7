package org.crosspoint.solver.open;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Assumptions;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.Switching;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.Sources;

/** Open traffic on any wormhole network with fixed routes, as a network of queues with one station for each lane. */
public final class OpenSolver implements Solver {
    /** The model's errors were measured up to this share of the saturation rate. */
    private static final double TRUSTED_LOAD = 0.75;

    private static final double TRUSTED_WITH_STRETCHED_WORMS = 0.5;

    /** The equations know only the plain router, so its options are left to the simulator. */
    private static final Set<String> FEATURES = Set.of(
            "failed",
            "routing=xy",
            "routing=yx",
            "routing=o1turn",
            "routing=valiant",
            "routing=minimal",
            "routing=layered",
            "routing=table",
            // These adapt, and are declined for that, unless ties=lowest-number fixes their routes.
            "routing=west-first",
            "routing=north-last",
            "routing=negative-first",
            "routing=odd-even",
            "routing=adaptive-up");

    @Override
    public String id() {
        return "wormhole-open";
    }

    @Override
    public String title() {
        return "Open traffic on any wormhole network, with virtual channels and finite buffers";
    }

    @Override
    public int rank() {
        return 50;
    }

    @Override
    public boolean understands(String feature) {
        return FEATURES.contains(feature);
    }

    @Override
    public Optional<Obstacle> obstacle(Scenario scenario) {
        return new Assumptions(scenario)
                .understoodBy(this)
                .switching(Switching.WORMHOLE)
                .source(Sources.Open.class)
                .obliviousRouting()
                .deadlockFree()
                .unlimitedMemoryQueues()
                .firstBroken();
    }

    @Override
    public Result solve(Scenario scenario, Run run) {
        var open = (Sources.Open) scenario.load().sources();
        double[] shape = open.shapeArray();
        double rate = open.scale();
        var flows = new LaneFlows(scenario, shape, run);
        List<Station> stations = Stations.of(scenario, flows);
        List<MemoryQueue> memories = MemoryQueue.of(scenario, shape, open.arrivalScv());
        var lumps = new Lumps(stations);
        var network = new Equilibrium(lumps.stations(), scenario.graph().queuesAtOutputs(), run);
        var result = new ResultBuilder(id(), scenario);
        Saturation saturation = Saturation.of(network, memories);
        Status status = saturation.isReachedAt(rate) ? Status.SATURATED : settle(network, rate);
        if (status == Status.SATURATED && rate < saturation.rate()) {
            saturation = saturation.below(rate, network);
        }
        lumps.spreadTimes();
        var links = new LinkFigures(scenario, stations, rate);
        if (status == Status.SOLVED) {
            new TransactionTimes(scenario, new Journeys(scenario, stations, flows), memories, shape, rate)
                    .report(result, run);
            links.report(
                    result, memories.stream().mapToDouble(MemoryQueue::flow).sum());
            warnOfDoubts(result, scenario, stations, rate / saturation.rate());
        } else if (status == Status.SATURATED) {
            links.reportDemand(result);
            result.warn("There is no steady state above " + limitOf(open, saturation)
                    + ", so no times are given. Utilisations are what the traffic asks for, up to 100%.");
        } else {
            result.warn("The equations did not settle at this load. Lower it, or simulate.");
        }
        memories.forEach(memory -> report(result, memory, rate, status == Status.SOLVED));
        result.saturationRate(saturation.rate());
        if (Double.isFinite(saturation.rate())) {
            result.bottleneck(saturation.bottleneckAt(rate));
        }
        return result.build(status);
    }

    /** In terms of a setting that scales every source. */
    private static String limitOf(Sources.Open open, Saturation saturation) {
        return open.ownRates().isEmpty()
                ? "a rate of " + Numbers.brief(saturation.rate())
                : "a loadFactor of " + Numbers.brief(open.loadFactor() * saturation.rate() / open.scale());
    }

    private static Status settle(Equilibrium network, double rate) {
        if (!network.settle(rate)) {
            return Status.NOT_CONVERGED;
        }
        return network.isEmpty() || rate == 0 || !network.isOverloaded() ? Status.SOLVED : Status.SATURATED;
    }

    private static void report(ResultBuilder result, MemoryQueue memory, double rate, boolean steady) {
        var figures =
                result.memory(memory.node().index()).put(Metrics.UTILIZATION, Math.min(1, rate * memory.demand()));
        if (steady) {
            double arrivals = rate * memory.flow();
            double wait = memory.waitAt(rate);
            figures.put(Metrics.THROUGHPUT, arrivals)
                    .put(Metrics.WAITING_TIME, wait)
                    .put(
                            Metrics.QUEUE_LENGTH,
                            arrivals * (wait + memory.service().mean()));
        }
    }

    private static void warnOfDoubts(ResultBuilder result, Scenario scenario, List<Station> stations, double load) {
        String measure = ((Sources.Open) scenario.load().sources()).ownRates().isEmpty() ? "rate" : "load";
        if (load > TRUSTED_LOAD / 2
                && stations.stream().anyMatch(station -> station.timing.creditPause() >= station.timing.depth() / 4)) {
            result.warn("Some buffers are well below their credit loop. Under load the model can then be off by"
                    + " 25%; check the times with compare.");
        }
        if (load > TRUSTED_LOAD / 2
                && stations.stream()
                        .map(station -> station.lengths)
                        .anyMatch(mix -> mix.variance() > mix.mean() * mix.mean())) {
            result.warn("A few messages are much longer than the rest. Under load the model then gives times that can"
                    + " be 20% too low; check them with compare.");
        }
        if (load > TRUSTED_WITH_STRETCHED_WORMS && stations.stream().anyMatch(OpenSolver::stretchesWorms)) {
            result.warn("Above half the saturation " + measure
                    + ", with more than four virtual channels or with messages that span"
                    + " four buffers, the model's times can be 25% too low; check them with compare.");
        }
        if (load > TRUSTED_LOAD) {
            result.warn("The " + measure + " is " + Math.round(100 * load) + "% of the saturation " + measure
                    + ". Above 75% the times rise" + " steeply and the model can be far off; check them with compare.");
        }
        if (new Assumptions(scenario).memorylessArrivals().firstBroken().isPresent()) {
            result.warn("arrivalScv enters the waits through a two-moment approximation, which is rough for bursty"
                    + " sources; check the times with compare.");
        }
    }

    private static boolean stretchesWorms(Station station) {
        return station.channels > 4 || station.lengths.mean() >= 4.0 * station.timing.depth();
    }
}
