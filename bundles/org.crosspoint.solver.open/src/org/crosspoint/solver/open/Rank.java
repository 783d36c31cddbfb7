package org.crosspoint.solver.open;

import org.crosspoint.model.Arbitration;
import org.crosspoint.topology.load.MessageClass;

/** What an arbitration makes of two classes that compete. */
final class Rank {
    /** The odds that stand for strict priority. */
    static final double ALWAYS = 1e9;

    private Rank() {}

    static boolean tellsClassesApart(Arbitration arbitration) {
        return arbitration == Arbitration.PRIORITY || arbitration == Arbitration.WEIGHTED;
    }

    /** The turns that a rival gets for each of one's own, while both have something to send. */
    static double odds(Arbitration arbitration, MessageClass own, MessageClass rival) {
        if (arbitration == Arbitration.WEIGHTED) {
            return rival.weight() / own.weight();
        }
        if (arbitration != Arbitration.PRIORITY || rival.priority() == own.priority()) {
            return 1;
        }
        return rival.priority() > own.priority() ? ALWAYS : 0;
    }
}
