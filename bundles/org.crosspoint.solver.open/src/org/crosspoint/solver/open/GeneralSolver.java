package org.crosspoint.solver.open;

import java.util.Optional;
import java.util.Set;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.solver.Assumptions;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.Timing;

/** Open, closed and mixed traffic on any wormhole network with fixed routes, as a network of queues. */
public class GeneralSolver implements Solver {
    private static final Set<String> FEATURES = Set.of(
            "failed",
            "width",
            "clock",
            "streams",
            "requestClass",
            "replyClass",
            "subnets",
            "accessLatency",
            "banks",
            "serviceTime",
            "peakRate",
            "arbitration",
            "arbitration=priority",
            "arbitration=weighted",
            "arbitration=oldest",
            "speedup",
            "inputSpeedup",
            "outputSpeedup",
            "speculative",
            "waitForTailCredit",
            "routing=xy",
            "routing=yx",
            "routing=o1turn",
            "routing=valiant",
            "routing=minimal",
            "routing=layered",
            "routing=table",
            "oneDetourClass",
            // These adapt, and are declined for that, unless ties=lowest-number fixes their routes.
            "routing=west-first",
            "routing=north-last",
            "routing=negative-first",
            "routing=odd-even",
            "routing=adaptive-up");

    @Override
    public String id() {
        return "general";
    }

    @Override
    public String title() {
        return "Open, closed and mixed streams on any wormhole network, with widths, clocks, banks and classes";
    }

    @Override
    public int rank() {
        return 45;
    }

    @Override
    public boolean understands(String feature) {
        return FEATURES.contains(feature);
    }

    @Override
    public Optional<Obstacle> obstacle(Scenario scenario) {
        Load load = scenario.load();
        return new Assumptions(scenario)
                .understoodBy(this)
                .switching(Switching.WORMHOLE)
                .require(
                        !(load.sources() instanceof Sources.Pool),
                        "workload " + load.name()
                                + " has a pool (population), but the model assumes open or closed sources")
                .check(() -> load.streams().stream()
                        .filter(stream -> stream.timing() instanceof Timing.Replay)
                        .findFirst()
                        .map(stream ->
                                Obstacle.at(stream.ref(), "replays a trace, which only the simulator can follow")))
                .obliviousRouting()
                .deadlockFree()
                .unlimitedMemoryQueues()
                .firstBroken();
    }

    @Override
    public Result solve(Scenario scenario, Run run) {
        return new Solution(id(), scenario, run).find();
    }
}
