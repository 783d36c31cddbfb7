package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Ties;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.generate.Generator;

/** The network and the routing of a configuration. */
final class TopologyReader {
    private static final List<String> TOPOLOGIES = List.of("mesh", "torus", "fly", "fattree", "anynet");

    private TopologyReader() {}

    /** @param files reads the file that the configuration names */
    static Network read(Configuration configuration, Function<String, InputText> files, Notes notes) {
        String topology = configuration.word("topology", "torus");
        if (!TOPOLOGIES.contains(topology)) {
            throw configuration.error(
                    "topology",
                    InputText.quote(topology) + " cannot be imported; " + String.join(", ", TOPOLOGIES) + " can."
                            + (topology.equals("unitorus")
                                    ? " 'crosspoint generate torus direction=unidirectional' makes a one-way torus."
                                    : " Describe the network in an anynet, DOT or GraphML file."));
        }
        Network network = topology.equals("anynet")
                ? anynet(configuration, files, notes)
                : regular(configuration, topology, notes);
        route(configuration, topology, network, notes);
        return network;
    }

    private static Network anynet(Configuration configuration, Function<String, InputText> files, Notes notes) {
        String name = configuration.text("network_file", "");
        if (name.isEmpty()) {
            throw configuration.error("topology", "is anynet, but there is no network_file. Add one.");
        }
        Network network = AnynetReader.read(files.apply(name), notes);
        network.setTies(Ties.LOWEST_NUMBER);
        return network;
    }

    private static Network regular(Configuration configuration, String topology, Notes notes) {
        int radix = configuration.whole("k", 8, 2);
        int power = configuration.whole("n", 2, 1);
        String line = switch (topology) {
            case "fly" -> "delta wiring=reverse-omega stages=";
            case "fattree" -> "fattree levels=";
            default -> topology + " dimensions=";
        };
        boolean replies = topology.equals("fly") && configuration.isOn("use_read_write");
        String[] words = (line + power + " radix=" + radix + (replies ? " direction=bidirectional" : "")).split(" ", 2);
        notes.addIf(replies, "Replies return by links of their own here, but through the same fly in BookSim.");
        Network network = configuration
                .input()
                .at(configuration.line("k"), () -> Generator.named(words[0]).draw(Setting.parseLine(words[1])));
        if (topology.equals("torus")) {
            int latency = configuration.whole("use_noc_latency", 1, 0) == 1 ? 2 : 1;
            ModelSettings.apply(network, "dateline=whole-ring linkLatency=" + latency);
            notes.addIf(latency == 2, "Links take 2 cycles, as in BookSim's torus unless use_noc_latency is 0.");
            notes.addIf(radix == 2, "With k = 2, BookSim joins neighbours twice; here they are joined once.");
        }
        return network;
    }

    private static void route(Configuration configuration, String topology, Network network, Notes notes) {
        String function = configuration.word("routing_function", "none");
        boolean grid = topology.equals("mesh") || topology.equals("torus");
        Routing routing = grid ? Routing.DIMENSION_ORDER : Routing.SHORTEST_PATH;
        network.setRouting(topology.equals("fly") ? Routing.DESTINATION_TAG : routing);
        List<String> same = switch (topology) {
            case "fly" -> List.of("dest_tag");
            case "fattree" -> List.of("nca");
            case "anynet" -> List.of("min");
            default -> List.of("dor", "dim_order");
        };
        if (grid && function.equals("min_adapt")) {
            network.setRouting(Routing.DUATO);
            notes.add(
                    "routing_function = min_adapt became duato routing, whose choice among free channels may differ.");
        } else if (!same.contains(function)) {
            notes.add("routing_function = " + function + " has no counterpart, so routing is " + network.getRouting()
                    + ". The results are not those of the original routing.");
        }
    }

    /** BookSim corrects the lowest digit of an address first, and generated grids the highest. */
    static void routeLowestDigitFirst(Network network, Notes notes) {
        for (Switch node : Networks.nodes(network, Switch.class)) {
            var reversed = new ArrayList<>(node.getCoordinates());
            Collections.reverse(reversed);
            node.getCoordinates().clear();
            node.getCoordinates().addAll(reversed);
        }
        network.setRecipe(null);
        notes.add("The order of the dimensions matters to this traffic, so each switch's coordinates are reversed to"
                + " route as BookSim does. The network's size can therefore not be varied.");
    }
}
