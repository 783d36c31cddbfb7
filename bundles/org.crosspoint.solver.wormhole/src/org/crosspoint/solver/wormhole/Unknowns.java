package org.crosspoint.solver.wormhole;

import java.util.List;
import org.crosspoint.topology.Scenario;

/**
 * What the iteration solves for.
 *
 * @param roundTrip of each class
 * @param turnWait by eq. 6, or 0 where eq. 24 replaces it
 * @param firstWait by eq. 24, for the requests and the replies of each node link
 * @param companionLoad of each lane
 * @param nodeWork queued at each node link
 * @param memoryWork queued at each memory
 */
record Unknowns(
        double[] roundTrip,
        double[] turnWait,
        double[] firstWait,
        double[] companionLoad,
        double[] nodeWork,
        double[] memoryWork) {
    static Unknowns zero(Scenario scenario, Turns turns, NodeLinks nodeLinks) {
        return new Unknowns(
                new double[scenario.graph().processors().size()],
                new double[turns.count()],
                new double[nodeLinks.all().size() * Messages.DIRECTIONS],
                new double[scenario.routes().lanes().count()],
                new double[nodeLinks.all().size()],
                new double[scenario.graph().memories().size()]);
    }

    int size() {
        return parts().stream().mapToInt(part -> part.length).sum();
    }

    void readFrom(double[] vector) {
        int at = 0;
        for (double[] part : parts()) {
            System.arraycopy(vector, at, part, 0, part.length);
            at += part.length;
        }
    }

    void writeTo(double[] vector) {
        int at = 0;
        for (double[] part : parts()) {
            System.arraycopy(part, 0, vector, at, part.length);
            at += part.length;
        }
    }

    private List<double[]> parts() {
        return List.of(roundTrip, turnWait, firstWait, companionLoad, nodeWork, memoryWork);
    }
}
