package org.crosspoint.exchange.booksim;

import java.util.List;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Networks;

/** BookSim's flatfly, whose wires take a cycle for each node that they pass on the chip. */
final class FlattenedButterfly {
    private FlattenedButterfly() {}

    static Network read(Configuration configuration) {
        int concentration = configuration.whole("c", 1);
        Network network = TopologyReader.generate(
                configuration,
                "flatbutterfly",
                TopologyReader.size(configuration, "dimensions") + " concentration=" + concentration);
        var tiles = new Tiles(configuration.whole("x", 1), configuration.whole("xr", 1), configuration.whole("yr", 1));
        boolean placed = tiles.holds(Networks.nodes(network, Switch.class).size(), concentration);
        if (configuration.hasChipLatencies()) {
            lengthenLinks(network, tiles);
            if (placed) {
                lengthenNodeLinks(network, tiles, concentration);
            }
            configuration
                    .notes()
                    .add(
                            "As in BookSim, a link takes as many cycles as it passes nodes on the floor plan that x, xr and"
                                    + " yr describe, unless use_noc_latency is 0.");
        }
        if (placed) {
            tiles.renumber(network);
        }
        noteFloorPlan(configuration, tiles, placed);
        return network;
    }

    private static void lengthenLinks(Network network, Tiles tiles) {
        List<Link> links = SwitchLinks.all(network);
        long shortest =
                links.stream().mapToLong(link -> length(link, tiles)).min().orElseThrow();
        network.setLinkLatency(shortest);
        for (Link link : links) {
            if (length(link, tiles) > shortest) {
                link.setLinkLatency((double) length(link, tiles));
                // At another size the lengths would be wrong.
                network.setRecipe(null);
            }
        }
    }

    private static long length(Link link, Tiles tiles) {
        return tiles.distance(
                SwitchLinks.from(link).getNumber(), SwitchLinks.to(link).getNumber());
    }

    private static void lengthenNodeLinks(Network network, Tiles tiles, int concentration) {
        for (Link link : network.getLinks()) {
            for (var port : List.of(link.getSource(), link.getTarget())) {
                if (port.getNode() instanceof Processor node
                        && tiles.nodeDistance(node.getNumber() % concentration) > 1) {
                    link.setLinkLatency((double) tiles.nodeDistance(node.getNumber() % concentration));
                    network.setRecipe(null);
                }
            }
        }
    }

    private static void noteFloorPlan(Configuration configuration, Tiles tiles, boolean placed) {
        boolean square =
                configuration.whole("y", 1) == tiles.routersAcross() && tiles.nodesAcross() == tiles.nodesDown();
        if (!placed) {
            configuration
                    .notes()
                    .keep("BookSim would stop, as " + configuration.quote("x") + ", " + configuration.quote("xr")
                            + " and "
                            + configuration.quote("yr") + " do not lay out " + configuration.quote("c")
                            + " nodes at each router. They are numbered router by router here.");
        } else if (!square) {
            configuration
                    .notes()
                    .add("BookSim 2 stops unless x equals y and xr equals yr. Its rules for numbers and lengths are"
                            + " followed here all the same.");
        }
    }
}
