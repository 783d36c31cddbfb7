package org.crosspoint.simulation.kernel;

import org.crosspoint.model.Switching;
import org.crosspoint.simulation.statistics.Ledger;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;

/** What the parts of one run share. */
public record World(Scenario scenario, Chance chance, MessagePool messages, Calendar calendar, Ledger ledger) {
    public static World of(Scenario scenario, long seed) {
        var chance = new Chance(seed);
        var messages = new MessagePool();
        return new World(scenario, chance, messages, new Calendar(messages, chance), new Ledger());
    }

    public Graph graph() {
        return scenario.graph();
    }

    /** Whether the network acts on whole cycles. */
    public boolean isClocked() {
        return graph().fabric().switching() != Switching.STORE_AND_FORWARD;
    }
}
