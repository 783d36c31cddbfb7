package org.crosspoint.exchange.booksim;

import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.query.Networks;

/**
 * BookSim's floor plan of a chip with several nodes on each router. Routers lie in rows, each amid a block of nodes,
 * and nodes are numbered along the rows of the whole chip. The generators number them router by router instead.
 *
 * @param routersAcross BookSim's x
 * @param nodesAcross its xr
 * @param nodesDown its yr
 */
record Tiles(int routersAcross, int nodesAcross, int nodesDown) {
    /** BookSim's number for the node that a generator gives this number. */
    int nodeNumber(int generated) {
        int router = generated / (nodesAcross * nodesDown);
        int place = generated % (nodesAcross * nodesDown);
        int row = router / routersAcross * nodesDown + place / nodesAcross;
        int column = router % routersAcross * nodesAcross + place % nodesAcross;
        return row * routersAcross * nodesAcross + column;
    }

    /** Whether that numbers so many routers' nodes from 0 without a gap. */
    boolean holds(int routers, int concentration) {
        return (long) nodesAcross * nodesDown == concentration && (routers % routersAcross == 0 || nodesDown == 1);
    }

    /** Gives the nodes of a generated network BookSim's numbers, and the names that go with them. */
    void renumber(Network network) {
        List<Processor> processors = Networks.nodes(network, Processor.class);
        List<Memory> memories = Networks.nodes(network, Memory.class);
        if (IntStream.range(0, processors.size()).anyMatch(node -> nodeNumber(node) != node)) {
            processors.forEach(node -> renumber(node, "P"));
            memories.forEach(node -> renumber(node, "M"));
            network.setRecipe(null);
        }
    }

    /** The length of the wire between two routers, in nodes. */
    long distance(int from, int to) {
        return (long) nodesAcross * Math.abs(from % routersAcross - to % routersAcross)
                + (long) nodesDown * Math.abs(from / routersAcross - to / routersAcross);
    }

    /** The length of the wire to the node at a place of its router. BookSim counts these places down the columns. */
    int nodeDistance(int place) {
        return 1 + beyondNeighbours(place % nodesDown, nodesDown) + beyondNeighbours(place / nodesDown, nodesAcross);
    }

    private static int beyondNeighbours(int position, int side) {
        int fromMiddle = (Math.abs(2 * position - (side - 1)) + 1) / 2;
        return Math.max(0, fromMiddle - 1);
    }

    private void renumber(Node node, String prefix) {
        node.setNumber(nodeNumber(node.getNumber()));
        node.setName(prefix + node.getNumber());
    }
}
