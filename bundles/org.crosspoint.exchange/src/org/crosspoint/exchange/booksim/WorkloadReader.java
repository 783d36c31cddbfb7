package org.crosspoint.exchange.booksim;

import java.util.List;
import java.util.StringJoiner;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Numbers;

/** The packets of a configuration and when they are made. */
final class WorkloadReader {
    private final Configuration configuration;
    private final Network network;
    private final Notes notes;
    private final boolean replies;
    private final boolean batch;

    WorkloadReader(Configuration configuration, Network network) {
        this.configuration = configuration;
        this.network = network;
        notes = configuration.notes();
        replies = configuration.isOn("use_read_write");
        batch = isBatch(configuration);
    }

    static boolean isBatch(Configuration configuration) {
        return configuration.isChanged("sim_type")
                && configuration.word("sim_type").equals("batch");
    }

    void read() {
        ModelSettings.apply(network, "rate=1");
        double flitsPerPacket = replies ? readsAndWrites() : packets();
        if (batch) {
            batches();
        } else {
            injection(flitsPerPacket);
        }
        if (Networks.nodes(network, Memory.class).get(0).getHost() != null) {
            ModelSettings.apply(network, "includeSelf=true localAccess=switch");
        }
        noteLists();

        if (configuration.isChanged("include_queuing")) {
            notes.keep("With " + configuration.quote("include_queuing")
                    + ", BookSim leaves most of the wait at the source out of its packet latency. The latency here"
                    + " includes it.");
        }
    }

    /** Sets the transactions, and returns the length by which BookSim divides a rate in flits. */
    private double packets() {
        List<Integer> sizes = wholes("packet_size", 1);
        List<Integer> weights = configuration.has("packet_size_rate") ? wholes("packet_size_rate", 0) : List.of(1);
        var transactions = new StringJoiner(",");
        double flits = 0;
        double total = 0;
        for (int i = 0; i < sizes.size(); i++) {
            // BookSim does not look at the weight of a lone size.
            int weight = sizes.size() == 1 ? 1 : weights.get(Math.min(i, weights.size() - 1));
            transactions.add(weight + ":" + sizes.get(i) + ":0:0");
            flits += (double) weight * sizes.get(i);
            total += weight;
        }
        if (total == 0) {
            throw configuration.error("packet_size_rate", "is 0 for every size. Give one a rate.");
        }
        configuration.carry("packet_size", network, "transactions=" + transactions);
        return flits / total;
    }

    /** As {@link #packets}. The length is half the sum of the four sizes, rounded down, whatever the share of writes. */
    private double readsAndWrites() {
        // In a batch, BookSim tosses a coin.
        double writes = batch ? 0.5 : configuration.real("write_fraction");
        if (writes < 0 || writes > 1) {
            throw configuration.error("write_fraction", "must be from 0 to 1, not " + Numbers.brief(writes) + ".");
        }
        configuration.carry(
                "write_fraction", network, "transactions=" + kind("read", 1 - writes) + "," + kind("write", writes));
        notes.add("BookSim's packet latency is the mean over requests and replies, and so about half of the"
                + " responseTime here.");
        long sum = ChannelRanges.KINDS.stream()
                .mapToLong(kind -> configuration.whole(kind + "_size", 1))
                .sum();
        return Math.floorDiv(sum, 2);
    }

    private String kind(String kind, double share) {
        return Numbers.exact(share) + ":" + configuration.whole(kind + "_request_size", 1) + ":"
                + configuration.whole(kind + "_reply_size", 1) + ":0";
    }

    private void injection(double flitsPerPacket) {
        double rate = configuration.real("injection_rate");
        if (configuration.whole("injection_rate_uses_flits", 0) != 0) {
            rate /= flitsPerPacket;
        }
        if (rate < 0 || rate > 1) {
            throw configuration.error(
                    "injection_rate", "gives " + Numbers.brief(rate) + " packets per cycle. It must be from 0 to 1.");
        }
        ModelSettings.apply(network, "rate=" + Numbers.exact(rate));
        if (configuration.isChanged("sim_type")
                && !configuration.word("sim_type").equals("throughput")) {
            notes.keep(configuration.quote("sim_type")
                    + " is not one of BookSim 2's. If another simulator makes the packets, the file's traffic, packet"
                    + " sizes and injection_rate, which are imported, say nothing about them.");
        }
    }

    /** In a batch each node sends as fast as it may, whatever the injection_rate. */
    private void batches() {
        int outstanding = configuration.whole("max_outstanding_requests", Integer.MIN_VALUE);
        if (outstanding > 0) {
            configuration.carry("max_outstanding_requests", network, "outstanding=" + outstanding + " thinkTime=1");
        }
        notes.keep("With " + configuration.quote("sim_type") + ", BookSim times " + configuration.quote("batch_count")
                + " batches of " + configuration.quote("batch_size")
                + " packets a node. Here the nodes go on sending as fast as they may"
                + (outstanding > 0 ? "" : ", which saturates the network") + ", and no batch is timed.");
    }

    private void noteLists() {
        if (configuration.classes() > 1) {
            return;
        }
        for (String name : List.of("packet_size", "injection_rate", "traffic")) {
            if (configuration.has(name)
                    && configuration.itemsIn(name, configuration.text(name)).size() > 1) {
                notes.add(name + " lists a value for each traffic class, but as in BookSim there is only the first"
                        + " class unless classes says more."
                        + (name.equals("packet_size") ? " A mix of sizes is written {{1,5}}." : ""));
            }
        }
    }

    private List<Integer> wholes(String name, int least) {
        return configuration.itemsIn(name, configuration.word(name)).stream()
                .map(item -> configuration.wholeIn(name, item, least))
                .toList();
    }
}
