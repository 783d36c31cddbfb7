package org.crosspoint.tests.booksim;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * BookSim's configurations for the rows that name a network in Crosspoint's words, with BookSim's default router. They do
 * not come from the exporter, so that a fault there cannot reach a reference.
 */
final class GeneratedNetworks {
    /** Four switches of four nodes each; the second is joined to the others by links of 1, 3 and 2 cycles. */
    static final Map<String, String> FILES = Map.of("tree.anynet", """
            router 0 node 0 node 1 node 2 node 3 router 1 1
            router 1 node 4 node 5 node 6 node 7 router 0 1 router 2 3 router 3 2
            router 2 node 8 node 9 node 10 node 11 router 1 3
            router 3 node 12 node 13 node 14 node 15 router 1 2
            """);

    private static final Map<String, String> TOPOLOGIES = Map.of(
            "mesh", "topology=mesh routing_function=dor k=8 n=2",
            "torus", "topology=torus routing_function=dim_order use_noc_latency=0 k=8 n=2",
            "delta", "topology=fly routing_function=dest_tag",
            "butterfly", "topology=fly routing_function=dest_tag k=4 n=3",
            "router", "topology=fly routing_function=dest_tag k=16 n=1",
            "fattree", "topology=fattree routing_function=nca",
            "tree", "topology=anynet routing_function=min network_file=tree.anynet k=4 n=2");

    private static final Map<String, String> KEYS = Map.of(
            "radix", "k",
            "dimensions", "n",
            "stages", "n",
            "levels", "n",
            "virtualChannels", "num_vcs",
            "nodeChannels", "num_vcs",
            "bufferDepth", "vc_buf_size",
            "rate", "injection_rate");

    private static final Map<String, String> PATTERNS = Map.of("bit-complement", "bitcomp", "bit-reversal", "bitrev");
    private static final Set<String> AS_BOOKSIM_IS = Set.of("dateline=whole-ring");

    private GeneratedNetworks() {}

    /** @param line a generator and its settings */
    static Configuration configuration(String line) {
        String[] words = line.split(" ");
        if (!TOPOLOGIES.containsKey(words[0])) {
            throw new IllegalArgumentException("There is no BookSim topology for " + words[0]);
        }
        Configuration configuration =
                Configuration.of(TOPOLOGIES.get(words[0])).with("num_vcs=2 vc_buf_size=8 packet_size=8");
        for (int i = 1; i < words.length; i++) {
            if (!AS_BOOKSIM_IS.contains(words[i])) {
                configuration = configuration.with(statement(words[i], configuration.nodes()));
            }
        }
        return configuration;
    }

    private static String statement(String setting, int nodes) {
        String[] parts = setting.split("=");
        if (KEYS.containsKey(parts[0])) {
            return KEYS.get(parts[0]) + "=" + parts[1];
        }
        return switch (parts[0]) {
            case "transactions" -> "packet_size=" + parts[1].split(":")[1];
            case "traffic" -> "traffic=" + PATTERNS.getOrDefault(parts[1], parts[1]);
            case "hotFraction" -> "traffic=" + hotspot(Double.parseDouble(parts[1]), nodes);
            default -> throw new IllegalArgumentException("There is no BookSim statement for " + setting);
        };
    }

    /** BookSim sends only to the nodes that are listed, by whole weights. Node 0 is the hot one. */
    private static String hotspot(double fraction, int nodes) {
        long hot = Math.round(100 * fraction);
        String all = IntStream.range(0, nodes).mapToObj(Integer::toString).collect(Collectors.joining(","));
        String others = String.join(",", Collections.nCopies(nodes - 1, Long.toString(100 - hot)));
        return "hotspot({{" + all + "},{" + (hot * nodes + 100 - hot) + "," + others + "}})";
    }
}
