package org.crosspoint.diagram.edit;

import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.units.InUnits;
import org.crosspoint.model.value.Capacity;
import org.eclipse.emf.ecore.EAttribute;

/**
 * The network that a drawing starts from. The format's defaults, one channel of one flit, are those of the earliest
 * routers: a ring would deadlock, and a router with a delay would spend most of its time waiting for credits.
 */
public final class BlankNetwork {
    private static final int CHANNELS = 2;
    private static final Capacity DEPTH = new Capacity(8);

    private BlankNetwork() {}

    public static Network create() {
        Network network = XpnetFactory.eINSTANCE.createNetwork();
        network.setVirtualChannels(CHANNELS);
        network.setBufferDepth(DEPTH);
        return network;
    }

    /** Unsets the router of a network if it is still the one that it started with, which the user never chose. */
    static void forgetRouter(Network network) {
        if (network.getVirtualChannels() == CHANNELS && DEPTH.equals(network.getBufferDepth())) {
            for (EAttribute setting : List.of(Literals.NETWORK__VIRTUAL_CHANNELS, Literals.NETWORK__BUFFER_DEPTH)) {
                network.eUnset(setting);
                InUnits.keep(network, setting.getName(), null);
            }
        }
    }
}
