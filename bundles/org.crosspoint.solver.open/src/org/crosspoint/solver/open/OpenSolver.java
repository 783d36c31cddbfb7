package org.crosspoint.solver.open;

import java.util.Optional;
import org.crosspoint.analysis.solver.Assumptions;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.Sources;

/** The general model for one open source in each processor, under the name that it has for such workloads. */
public final class OpenSolver extends GeneralSolver {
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
        return !feature.equals("streams") && super.understands(feature);
    }

    @Override
    public Optional<Obstacle> obstacle(Scenario scenario) {
        return new Assumptions(scenario)
                .understoodBy(this)
                .switching(Switching.WORMHOLE)
                .source(Sources.Open.class)
                .check(() -> super.obstacle(scenario))
                .firstBroken();
    }
}
