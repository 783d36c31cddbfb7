package org.crosspoint.topology.routing;

import org.crosspoint.model.Dateline;
import org.crosspoint.topology.graph.Graph;

/** The escape routes of Duato's routing: dimension order on one channel of each class. The other channels are adaptive. */
final class DuatoRule extends DimensionOrderRule {
    DuatoRule(Graph graph) {
        super(graph, false, Dateline.HIGH_LOW);
    }

    @Override
    public Adaptivity adaptivity() {
        return Adaptivity.ESCAPE;
    }

    @Override
    public String deadlockRemedy(int classes) {
        return "Set virtualChannels to 3 or more.";
    }
}
