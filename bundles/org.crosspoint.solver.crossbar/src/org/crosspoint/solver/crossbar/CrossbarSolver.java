package org.crosspoint.solver.crossbar;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.result.Unit;
import org.crosspoint.analysis.solver.Assumptions;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.Switching;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.Sources;

/** Makrucki and Mudge's crossbar: Poisson sources, links that take no time, and a queue at each memory. */
public final class CrossbarSolver implements Solver {
    static final Metric BANDWIDTH =
            new Metric("bandwidth", "Bandwidth", Unit.NUMBER, true, "The mean number of busy memories.");
    static final Metric DISCRETE_BANDWIDTH = new Metric(
            "discreteBandwidth",
            "Discrete-time bandwidth",
            Unit.NUMBER,
            true,
            "The bandwidth of a clocked crossbar without queues, for comparison; given when every service takes one cycle.");

    @Override
    public String id() {
        return "crossbar-queue";
    }

    @Override
    public String title() {
        return "Open workloads on a crossbar with queues at its memories (Makrucki and Mudge)";
    }

    @Override
    public int rank() {
        return 90;
    }

    @Override
    public List<Metric> ownMetrics() {
        return List.of(BANDWIDTH, DISCRETE_BANDWIDTH);
    }

    @Override
    public boolean understands(String feature) {
        return Set.of("failed", "routing=xy", "routing=yx").contains(feature);
    }

    @Override
    public Optional<Obstacle> obstacle(Scenario scenario) {
        return new Assumptions(scenario)
                .understoodBy(this)
                .switching(Switching.STORE_AND_FORWARD)
                .source(Sources.Open.class)
                .everyLink(
                        link -> link.latency() == 0,
                        link -> "has a latency of " + Numbers.exact(link.latency())
                                + ", but the model assumes a crossbar whose links take no time (linkLatency=0)")
                .noReplies()
                .obliviousRouting()
                .memorylessArrivals()
                .firstBroken();
    }

    @Override
    public Result solve(Scenario scenario, Run run) {
        Graph graph = scenario.graph();
        var result = new ResultBuilder(id(), scenario)
                .notModelledIf(graph.hasPerChannelInjection(), "injection", "No link takes time.");
        return new CrossbarModel(scenario, result, run).solve();
    }
}
