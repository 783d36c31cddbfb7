package org.crosspoint.exchange.booksim;

import java.util.List;
import java.util.StringJoiner;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Numbers;

/** The packets of a configuration and their rate. */
final class WorkloadReader {
    private WorkloadReader() {}

    static void read(Configuration configuration, Network network, Notes notes) {
        List<Integer> sizes = wholes(configuration, "packet_size", 1);
        List<Integer> weights =
                configuration.has("packet_size_rate") ? wholes(configuration, "packet_size_rate", 0) : List.of(1);
        var transactions = new StringJoiner(",");
        double flits = 0;
        double total = 0;
        for (int i = 0; i < sizes.size(); i++) {
            int weight = weights.get(Math.min(i, weights.size() - 1));
            transactions.add(weight + ":" + sizes.get(i) + ":0:0");
            flits += (double) weight * sizes.get(i);
            total += weight;
        }
        if (total == 0) {
            throw configuration.error("packet_size_rate", "is 0 for every size. Give one a rate.");
        }
        double rate = configuration.real("injection_rate", 0.1);
        if (configuration.whole("injection_rate_uses_flits", 0, 0) != 0) {
            rate /= flits / total;
        }
        if (rate < 0 || rate > 1) {
            throw configuration.error(
                    "injection_rate", "gives " + Numbers.brief(rate) + " packets per cycle. It must be from 0 to 1.");
        }
        ModelSettings.apply(network, "rate=" + Numbers.exact(rate));
        if (Networks.nodes(network, Memory.class).get(0).getHost() != null) {
            ModelSettings.apply(network, "includeSelf=true localAccess=switch");
        }
        if (configuration.isOn("use_read_write")) {
            configuration.carry("write_fraction", network, "transactions=" + readsAndWrites(configuration));
            notes.add("Requests and replies share all virtual channels here; BookSim gives each kind its own range.");
        } else {
            configuration.carry("packet_size", network, "transactions=" + transactions);
        }
        for (String name : List.of("packet_size", "injection_rate", "traffic")) {
            notes.addIf(
                    configuration.has(name)
                            && configuration
                                            .itemsIn(name, configuration.text(name, ""))
                                            .size()
                                    > 1,
                    name + " lists a value for each traffic class, and only the first class is imported.");
        }
    }

    private static String readsAndWrites(Configuration configuration) {
        double writes = configuration.real("write_fraction", 0.5);
        return kind(configuration, "read", 1 - writes) + "," + kind(configuration, "write", writes);
    }

    private static String kind(Configuration configuration, String kind, double share) {
        return Numbers.exact(share) + ":" + configuration.whole(kind + "_request_size", 1, 1) + ":"
                + configuration.whole(kind + "_reply_size", 1, 1) + ":0";
    }

    private static List<Integer> wholes(Configuration configuration, String name, int least) {
        return configuration.itemsIn(name, configuration.word(name, "1")).stream()
                .map(item -> configuration.wholeIn(name, item, least))
                .toList();
    }
}
