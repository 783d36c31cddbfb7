package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.generate.Generator;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;

/**
 * One of BookSim's own topologies, which a drawing turns out to be.
 *
 * @param arguments those of the generator that BookSim has no key for
 */
record RegularTopology(String name, int radix, int power, List<Setting> arguments) {
    /** The recipe and the coordinates only suggest a topology; its links must be exactly those that are drawn. */
    static Optional<RegularTopology> of(Network network, Graph graph) {
        if (graph.links().stream()
                        .filter(link -> link.role() == Edge.Role.NETWORK)
                        .map(Edge::latency)
                        .distinct()
                        .count()
                > 1) {
            return Optional.empty();
        }
        return suggestions(network, graph).stream()
                .filter(topology -> topology.isDrawnAs(graph))
                .findFirst();
    }

    private static List<RegularTopology> suggestions(Network network, Graph graph) {
        var found = new ArrayList<RegularTopology>();
        int nodes = graph.processors().size();
        List<Setting> recipe = network.getRecipe() == null
                ? List.of()
                : Setting.parseAll(network.getRecipe().getArguments());
        List<Setting> variant = recipe.stream()
                .filter(setting ->
                        setting.name().equals("wiring") && !setting.value().equals("reverse-omega")
                                || setting.name().equals("direction"))
                .toList();
        boolean placed =
                graph.switches().stream().noneMatch(node -> node.coordinates().isEmpty());
        for (int power = 1; 1L << power <= nodes; power++) {
            int radix = (int) Math.round(Math.pow(nodes, 1.0 / power));
            boolean staged = graph.switches().size() == nodes / radix * power;
            if (Math.pow(radix, power) != nodes) {
                continue;
            }
            if (placed && graph.switches().size() == nodes) {
                found.add(new RegularTopology("mesh", radix, power, List.of()));
                found.add(new RegularTopology("torus", radix, power, List.of()));
                found.add(new RegularTopology("torus", radix, power, Setting.parseLine("direction=unidirectional")));
            }
            if (staged) {
                found.add(new RegularTopology("fattree", radix, power, List.of()));
                found.add(new RegularTopology("fly", radix, power, List.of()));
                found.add(new RegularTopology("fly", radix, power, variant));
            }
        }
        return found;
    }

    /** Never min_adapt, on which BookSim's torus stops with a failed assertion. */
    String routingFunction() {
        return switch (name) {
            case "fly" -> "dest_tag";
            case "fattree" -> "nca";
            default -> "dim_order";
        };
    }

    private boolean isDrawnAs(Graph graph) {
        String size = switch (name) {
            case "fly" -> "wiring=reverse-omega stages=";
            case "fattree" -> "levels=";
            default -> "dimensions=";
        };
        var settings = new ArrayList<>(Setting.parseLine(size + power + " radix=" + radix));
        settings.addAll(arguments);
        Graph drawn =
                Graph.of(Generator.named(name.equals("fly") ? "delta" : name).draw(settings));
        return shape(drawn).equals(shape(graph));
    }

    private static List<Integer> shape(Graph graph) {
        return Stream.concat(
                        graph.memories().stream().map(MemoryNode::vertex),
                        graph.links().stream().flatMap(link -> Stream.of(link.from(), link.to())))
                .toList();
    }
}
