package org.crosspoint.topology.graph;

import java.util.OptionalInt;
import org.crosspoint.model.Arbitration;
import org.crosspoint.model.Attachment;
import org.crosspoint.model.Dateline;
import org.crosspoint.model.LocalAccess;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switching;
import org.crosspoint.model.Ties;
import org.eclipse.jdt.annotation.Nullable;

/** The settings that hold for the whole network. The Ecore file defines each. */
public record Fabric(
        Switching switching,
        Routing routing,
        Ties ties,
        Dateline dateline,
        Attachment injection,
        Attachment ejection,
        LocalAccess localAccess,
        double sourceDelay,
        OptionalInt allocationDelay,
        OptionalInt creditDelay,
        Arbitration arbitration,
        int subnets,
        boolean serialSources,
        boolean ranksWithinInputs) {
    /** One network, in which messages take turns. */
    public Fabric(
            Switching switching,
            Routing routing,
            Ties ties,
            Dateline dateline,
            Attachment injection,
            Attachment ejection,
            LocalAccess localAccess,
            double sourceDelay,
            OptionalInt allocationDelay,
            OptionalInt creditDelay) {
        this(
                switching,
                routing,
                ties,
                dateline,
                injection,
                ejection,
                localAccess,
                sourceDelay,
                allocationDelay,
                creditDelay,
                Arbitration.ROUND_ROBIN,
                1,
                false,
                false);
    }

    static Fabric of(Network network) {
        return new Fabric(
                network.getSwitching(),
                network.getRouting(),
                network.getTies(),
                network.getDateline(),
                network.getInjection(),
                network.getEjection(),
                network.getLocalAccess(),
                network.getSourceDelay(),
                optional(network.getAllocationDelay()),
                optional(network.getCreditDelay()),
                network.getArbitration(),
                network.getSubnets(),
                network.isSerialSources(),
                network.isRanksWithinInputs());
    }

    Fabric withRouting(Routing other) {
        return new Fabric(
                switching,
                other,
                ties,
                dateline,
                injection,
                ejection,
                localAccess,
                sourceDelay,
                allocationDelay,
                creditDelay,
                arbitration,
                subnets,
                serialSources,
                ranksWithinInputs);
    }

    /** The part of a switch's delay that only a header needs, in cycles of the network's clock. */
    public double allocationDelayAt(SwitchNode node) {
        return allocationDelay.isPresent()
                ? Math.min(allocationDelay.getAsInt() / node.clock(), node.routerDelay())
                : Math.max(0, node.routerDelay() - 2 / node.clock());
    }

    private static OptionalInt optional(@Nullable Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
