package org.crosspoint.exchange.booksim;

import org.crosspoint.model.Network;

/** The router of a configuration. */
final class RouterReader {
    private RouterReader() {}

    static void read(Configuration configuration, Network network) {
        int channels = configuration.whole("num_vcs", 16, 1);
        configuration.carry("num_vcs", network, "virtualChannels=" + channels + " nodeChannels=" + channels);
        configuration.carry("vc_buf_size", network, "bufferDepth=" + configuration.whole("vc_buf_size", 8, 1));

        long channel = configuration.whole("vc_alloc_delay", 1, 0);
        long crossbar = configuration.whole("sw_alloc_delay", 1, 0);
        long allocators = configuration.isOn("speculative") ? Math.max(channel, crossbar) : channel + crossbar;
        long beforeCrossbar = configuration.whole("routing_delay", 1, 0) + allocators - crossbar;
        long delay = beforeCrossbar
                + crossbar
                + configuration.whole("st_prepare_delay", 0, 0)
                + configuration.whole("st_final_delay", 1, 0);
        configuration.carry("routing_delay", network, "sourceDelay=1 routerDelay=" + delay);
        // What equals its default stays unset, so that it follows when routerDelay is varied.
        if (beforeCrossbar != Math.max(0, delay - 2)) {
            configuration.carry("routing_delay", network, "allocationDelay=" + beforeCrossbar);
        }
        int credit = configuration.whole("credit_delay", 0, 0);
        if (credit > 0) {
            configuration.carry("credit_delay", network, "creditDelay=" + credit);
        }
    }
}
