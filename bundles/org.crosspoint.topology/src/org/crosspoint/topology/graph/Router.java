package org.crosspoint.topology.graph;

import java.util.Objects;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Switching;

/**
 * What a switch is inside. The Ecore file defines each setting; only a pipelined router has them, and in any other they
 * have their defaults.
 */
public record Router(
        Kind kind,
        double speedup,
        int inputSpeedup,
        int outputSpeedup,
        boolean speculative,
        boolean waitForTailCredit) {
    /** How a switch passes messages on. */
    public enum Kind {
        /** Messages wait in an unlimited queue at each output, and none blocks another. */
        OUTPUT_QUEUED,
        /** Flits pass straight through, and may enter a buffer in the cycle in which it empties. */
        FLOW_THROUGH,
        /** Flits wait in buffers at the inputs for a virtual channel, a credit and the crossbar. */
        PIPELINED,
        /** Nothing waits: a packet that loses its port takes another. */
        DEFLECTING
    }

    /** @param anyBlocks whether some link of the network has a finite buffer, or some switch a delay */
    static Router of(Network network, Switch node, double delay, boolean anyBlocks) {
        if (network.getSwitching() != Switching.WORMHOLE) {
            return plain(network.getSwitching() == Switching.DEFLECTION ? Kind.DEFLECTING : Kind.OUTPUT_QUEUED);
        }
        if (delay == 0 && network.getCreditDelay() == null) {
            // Duato's routing is made of virtual channels, which output queues do not have.
            return plain(anyBlocks || network.getRouting() == Routing.DUATO ? Kind.FLOW_THROUGH : Kind.OUTPUT_QUEUED);
        }
        return new Router(
                Kind.PIPELINED,
                Objects.requireNonNullElse(node.getSpeedup(), network.getSpeedup()),
                network.getInputSpeedup(),
                network.getOutputSpeedup(),
                network.isSpeculative(),
                network.isWaitForTailCredit());
    }

    private static Router plain(Kind kind) {
        return new Router(kind, 1, 1, 1, false, false);
    }
}
