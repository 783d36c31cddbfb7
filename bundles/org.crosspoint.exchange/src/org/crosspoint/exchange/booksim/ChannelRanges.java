package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;

/** The virtual channels that BookSim reserves for each kind of packet when there are replies. */
final class ChannelRanges {
    static final List<String> KINDS = List.of("read_request", "write_request", "read_reply", "write_reply");

    private ChannelRanges() {}

    /** The channels that any kind may use. Here all kinds share them, which is noted unless BookSim's do too. */
    static int channelsInUse(Configuration configuration, int channels) {
        // The dragonfly's routing functions choose channels by themselves.
        if (!configuration.isOn("use_read_write") || Topology.of(configuration) == Topology.DRAGONFLYNEW) {
            return channels;
        }
        var used = new BitSet();
        var ranges = new HashSet<List<Integer>>();
        var described = new ArrayList<String>();
        boolean fit = true;
        for (String kind : KINDS) {
            // A negative bound stands for the lower half for requests, and the upper half for replies.
            boolean reply = kind.endsWith("reply");
            int first = bound(configuration, kind + "_begin_vc", reply ? channels / 2 : 0);
            int last = bound(configuration, kind + "_end_vc", reply ? channels - 1 : channels / 2 - 1);
            fit &= first <= last && last < channels;
            if (fit) {
                used.set(first, last + 1);
            }
            ranges.add(List.of(first, last));
            described.add(kind + " " + first + " to " + last);
        }
        if (!fit) {
            configuration
                    .notes()
                    .keepList(
                            "Requests and replies share all virtual channels here. BookSim would stop, as the ranges"
                                    + " from begin_vc to end_vc do not fit " + configuration.quote("num_vcs"),
                            described);
        } else if (ranges.size() > 1) {
            configuration
                    .notes()
                    .keepList(
                            "Requests and replies share their virtual channels here, so BookSim can be much slower and"
                                    + " saturate sooner. It keeps each kind to the range from its begin_vc to its end_vc",
                            described);
        }
        return fit ? used.cardinality() : channels;
    }

    private static int bound(Configuration configuration, String key, int ifNegative) {
        int bound = configuration.whole(key, Integer.MIN_VALUE);
        return bound < 0 ? ifNegative : bound;
    }
}
