package org.crosspoint.topology.graph;

import java.util.List;
import org.crosspoint.model.Arbitration;

/**
 * A switch. Its coordinates are empty unless the drawing gives them.
 *
 * @param routerDelay in cycles of the network's clock
 * @param clock its cycles in one of the network's
 */
public record SwitchNode(
        int index,
        ElementRef ref,
        int vertex,
        double routerDelay,
        List<Integer> coordinates,
        double clock,
        Arbitration arbitration) {
    /** One on the network's clock, whose inputs take turns. */
    public SwitchNode(int index, ElementRef ref, int vertex, double routerDelay, List<Integer> coordinates) {
        this(index, ref, vertex, routerDelay, coordinates, 1, Arbitration.ROUND_ROBIN);
    }
}
