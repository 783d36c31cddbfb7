package org.crosspoint.simulation.validation;

import java.util.Map;

/** The sources of the reference cases. The paper's memory times are those that its tables imply. */
public enum Group {
    TABLE_4_2A(
            "Adve and Vernon, Table 4.2(a)",
            "torus radix=4 injection=per-channel transactions=0.8:3:9:12,0.2:11:3:8 %s",
            "precision=0.004",
            Map.of("efficiency", 0.02, "networkTime", 0.02)),
    TABLE_4_2B(
            "Adve and Vernon, Table 4.2(b)",
            "torus radix=8 injection=per-channel transactions=0.8:3:9:4,0.2:11:3:8 %s",
            "cycles=500000",
            Map.of("efficiency", 0.015, "networkTime", 0.03)),
    TABLE_4_3(
            "Adve and Vernon, Table 4.3",
            "torus radix=8 transactions=0.8:3:9:12,0.2:11:3:8 %s",
            "cycles=500000",
            Map.of("highestEfficiency", 0.04, "lowestEfficiency", 0.04)),
    SHUFFLE_LOOP(
            "A separate simulator of Wagner's shuffle-loop",
            "shuffleloop %s",
            "precision=0.005",
            Map.of("responseTime", 0.02, "throughput", 0.02, "linkUtilization", 0.02)),
    BOOKSIM_LATENCY("BookSim 2, stable loads", Group.BOOKSIM, "", Map.of("latency", 0.05)),
    BOOKSIM_OVERLOAD("BookSim 2, offered a flit a cycle", Group.BOOKSIM, "cycles=20000", Map.of("throughput", 0.1)),
    BOOKSIM_KNEE("BookSim 2, where the latency triples", Group.BOOKSIM, "cycles=30000", Map.of("kneeRate", 0.1));

    /** BookSim's default router, with two virtual channels of eight flits. */
    public static final String ROUTER = "routerDelay=4 sourceDelay=1 virtualChannels=2 nodeChannels=2 bufferDepth=8"
            + " includeSelf=true localAccess=switch transactions=1:8:0:0";

    private static final String BOOKSIM = "";

    final String title;
    final String options;
    final Map<String, Double> tolerances;
    private final String network;

    Group(String title, String network, String options, Map<String, Double> tolerances) {
        this.title = title;
        this.network = network;
        this.options = options;
        this.tolerances = tolerances;
    }

    /** The whole line of a case. A BookSim case names its own kind of network. */
    String network(String own) {
        return network.equals(BOOKSIM) ? own.replaceFirst("^\\S+", "$0 " + ROUTER) : network.replace("%s", own);
    }
}
