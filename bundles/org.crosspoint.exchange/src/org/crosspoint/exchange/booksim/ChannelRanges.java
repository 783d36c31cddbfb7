package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The virtual channels that BookSim reserves for each kind of packet when there are replies. */
final class ChannelRanges {
    static final List<String> KINDS = List.of("read_request", "write_request", "read_reply", "write_reply");

    /** From the first channel to the last. */
    record Range(int first, int last) {
        int count() {
            return last + 1 - first;
        }

        @Override
        public String toString() {
            return first + " to " + last;
        }
    }

    private ChannelRanges() {}

    /** The range of each of the {@link #KINDS}, or the one that all packets keep to; empty if there are none to keep. */
    static List<Range> of(Configuration configuration) {
        // The dragonfly's routing functions choose channels by themselves.
        if (!configuration
                        .ofEachClass(() -> configuration.isOn("use_read_write"))
                        .contains(true)
                || Topology.of(configuration) == Topology.DRAGONFLYNEW) {
            return List.of();
        }
        int channels = configuration.whole("num_vcs", 1);
        var ranges = new ArrayList<Range>();
        for (String kind : KINDS) {
            // A negative bound stands for the lower half for requests, and the upper half for replies.
            boolean reply = kind.endsWith("reply");
            ranges.add(new Range(
                    bound(configuration, kind + "_begin_vc", reply ? channels / 2 : 0),
                    bound(configuration, kind + "_end_vc", reply ? channels - 1 : channels / 2 - 1)));
        }
        if (ranges.stream().anyMatch(range -> range.count() < 1 || range.last >= channels)) {
            configuration
                    .notes()
                    .keepList(
                            "Requests and replies share all virtual channels here. BookSim would stop, as the ranges"
                                    + " from begin_vc to end_vc do not fit " + configuration.quote("num_vcs"),
                            IntStream.range(0, KINDS.size())
                                    .mapToObj(kind -> KINDS.get(kind) + " " + ranges.get(kind))
                                    .toList());
            return List.of();
        }
        return areOne(configuration, ranges) ? ranges.subList(0, 1) : ranges;
    }

    /** The channels of a link: those of the one range that all packets keep to, or else all. */
    static int channelsInUse(Configuration configuration) {
        List<Range> ranges = of(configuration);
        return ranges.size() == 1 ? ranges.get(0).count() : configuration.whole("num_vcs", 1);
    }

    private static boolean areOne(Configuration configuration, List<Range> ranges) {
        return Set.copyOf(ranges).size() == 1
                && !configuration
                        .ofEachClass(() -> configuration.isOn("use_read_write"))
                        .contains(false);
    }

    private static int bound(Configuration configuration, String key, int ifNegative) {
        int bound = configuration.whole(key, Integer.MIN_VALUE);
        return bound < 0 ? ifNegative : bound;
    }
}
