package org.crosspoint.exchange.booksim;

import java.util.List;
import java.util.function.Function;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.generate.Generator;

/** The nodes and links of a configuration, numbered as BookSim numbers them and with its latencies. */
final class TopologyReader {
    private static final double LOCAL_LATENCY = 10;
    private static final double GLOBAL_LATENCY = 100;

    private TopologyReader() {}

    /** @param files reads the file that the configuration names */
    static Network read(Configuration configuration, Function<String, InputText> files) {
        if (configuration.isChanged("link_failures")) {
            configuration
                    .notes()
                    .keepList(
                            "No link is failed here; set failed=true on those that should be. Left out",
                            configuration.changed("link_failures", "fail_seed"));
        }
        return switch (Topology.of(configuration)) {
            case MESH -> generate(configuration, "mesh", size(configuration, "dimensions"));
            case TORUS -> torus(configuration);
            case CMESH -> ConcentratedMesh.read(configuration);
            case FLATFLY -> FlattenedButterfly.read(configuration);
            case DRAGONFLYNEW -> dragonfly(configuration);
            case FLY -> butterfly(configuration);
            case FATTREE -> generate(configuration, "fattree", size(configuration, "levels"));
            case QTREE, TREE4 -> SmallTrees.read(configuration);
            case ANYNET -> anynet(configuration, files);
        };
    }

    static Network generate(Configuration configuration, String generator, String arguments) {
        return configuration
                .input()
                .at(configuration.line("k"), () -> Generator.named(generator).draw(Setting.parseLine(arguments)));
    }

    /** The arguments that k and n stand for. */
    static String size(Configuration configuration, String power) {
        return "radix=" + configuration.whole("k", 2) + " " + power + "=" + configuration.whole("n", 1);
    }

    /** Declines a size that BookSim does not build. */
    static void require(Configuration configuration, String key, int only) {
        int value = configuration.whole(key, 1);
        if (value != only) {
            throw configuration.error(
                    configuration.has(key) ? key : "topology",
                    (configuration.has(key) ? "is " : "has the default " + key + " of ") + value
                            + ", but BookSim builds a " + Topology.of(configuration) + " only with " + key + " = "
                            + only + ".");
        }
    }

    private static Network anynet(Configuration configuration, Function<String, InputText> files) {
        if (!configuration.has("network_file")) {
            throw configuration.error("topology", "is anynet, but there is no network_file. Add one.");
        }
        return AnynetReader.read(files.apply(configuration.text("network_file")), configuration.notes());
    }

    private static Network torus(Configuration configuration) {
        Network network = generate(configuration, "torus", size(configuration, "dimensions"));
        boolean folded = configuration.hasChipLatencies();
        ModelSettings.apply(network, "dateline=whole-ring linkLatency=" + (folded ? 2 : 1));
        configuration.notes().addIf(folded, "Links take 2 cycles, as in BookSim's torus unless use_noc_latency is 0.");
        configuration
                .notes()
                .keepIf(
                        configuration.whole("k", 2) == 2,
                        "With k = 2, BookSim's torus joins neighbours twice, and so carries more. Here they are joined"
                                + " once.");
        return network;
    }

    /** BookSim's dragonfly is the balanced one, of which k says everything. */
    private static Network dragonfly(Configuration configuration) {
        require(configuration, "n", 1);
        long nodes = configuration.whole("k", 1);
        Network network = generate(
                configuration,
                "dragonfly",
                "concentration=" + nodes + " groupSize=" + 2 * nodes + " globalLinks=" + nodes);
        network.setLinkLatency(LOCAL_LATENCY);
        SwitchLinks.betweenGroups(network).forEach(link -> link.setLinkLatency(GLOBAL_LATENCY));
        // At another size the new links between groups would be short.
        network.setRecipe(null);
        configuration.notes().add("As in BookSim, links take 10 cycles within a group and 100 between groups.");
        return network;
    }

    private static Network butterfly(Configuration configuration) {
        Network network = generate(configuration, "delta", "wiring=reverse-omega " + size(configuration, "stages"));
        if (configuration.isOn("use_read_write")) {
            joinEnds(network);
        }
        return network;
    }

    /** A reply enters BookSim's fly where its node's requests do, so input and output must be one node. */
    private static void joinEnds(Network network) {
        List<Processor> processors = Networks.nodes(network, Processor.class);
        for (Link link : network.getLinks()) {
            Port port = link.getTarget();
            if (port.getNode() instanceof Memory memory) {
                Processor host = processors.get(memory.getNumber());
                link.setTarget(host.getPorts().get(0));
                memory.getPorts().clear();
                memory.setHost(host);
                memory.setBounds(null);
            }
        }
        network.setRecipe(null);
    }
}
