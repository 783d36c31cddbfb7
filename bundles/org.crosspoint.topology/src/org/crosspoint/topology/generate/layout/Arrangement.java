package org.crosspoint.topology.generate.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosspoint.model.Link;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;

/** The centres of nodes and the corners of links, before they are written into the model. */
public final class Arrangement {
    private static final int ARC_STEPS = 8;

    private final Map<Node, Spot> centres = new LinkedHashMap<>();
    private final Map<Link, List<Spot>> corners = new LinkedHashMap<>();

    Arrangement() {}

    /** Of every node but the memories that processors host. */
    public Map<Node, Spot> centres() {
        return Collections.unmodifiableMap(centres);
    }

    /** Gives the nodes their bounds, and adds the corners to the links. */
    public void write() {
        centres.forEach((node, centre) -> Places.put(node, centre.x(), centre.y()));
        corners.forEach((link, spots) -> spots.forEach(spot -> Places.bend(link, spot.x(), spot.y())));
    }

    void put(Node node, Spot centre) {
        centres.put(node, centre.rounded());
    }

    Spot at(Node node) {
        return centres.get(node);
    }

    void bend(Link link, List<Spot> spots) {
        corners.put(link, spots.stream().map(Spot::rounded).toList());
    }

    /** Leads all the links of a processor or memory through one corner. */
    void leadThrough(Node terminal, Spot corner) {
        for (Port port : terminal.getPorts()) {
            port.getOutgoing().forEach(link -> bend(link, List.of(corner)));
            port.getIncoming().forEach(link -> bend(link, List.of(corner)));
        }
    }

    /** Bows a link into a parabola whose middle lies {@code bulge} from the straight line. */
    void arc(Lattice.Hop hop, Spot bulge) {
        // Both directions are worked out from the same end, so that they round alike and are drawn side by side.
        boolean forwards = Lattice.ORDER.compare(hop.from(), hop.to()) < 0;
        Spot start = at(forwards ? hop.from() : hop.to());
        Spot chord = at(forwards ? hop.to() : hop.from()).minus(start);
        var spots = new ArrayList<>(IntStream.range(1, ARC_STEPS)
                .mapToDouble(step -> (double) step / ARC_STEPS)
                .mapToObj(part -> start.plus(chord.times(part)).plus(bulge.times(4 * part * (1 - part))))
                .toList());
        if (!forwards) {
            Collections.reverse(spots);
        }
        bend(hop.link(), spots);
    }

    /** A height at which an arc over this many steps clears the switches, and the shorter arcs, beneath it. */
    static double arcHeight(int span) {
        return 16 + 12 * span;
    }
}
