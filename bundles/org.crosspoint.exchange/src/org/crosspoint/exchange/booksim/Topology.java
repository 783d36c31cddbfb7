package org.crosspoint.exchange.booksim;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;

/** BookSim's topologies. */
enum Topology {
    MESH,
    TORUS,
    CMESH,
    FLATFLY,
    DRAGONFLYNEW,
    FLY,
    FATTREE,
    QTREE,
    TREE4,
    ANYNET;

    static Topology of(Configuration configuration) {
        String name = configuration.word("topology");
        return Stream.of(values())
                .filter(topology -> topology.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> configuration.error(
                        "topology",
                        InputText.quote(name) + " cannot be imported; "
                                + Stream.of(values()).map(String::valueOf).collect(Collectors.joining(", "))
                                + " can."
                                + (name.equals("unitorus")
                                        ? " 'crosspoint generate torus direction=unidirectional' makes a one-way torus."
                                        : " Describe the network in an anynet, DOT or GraphML file.")));
    }

    /** What a configuration calls it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
