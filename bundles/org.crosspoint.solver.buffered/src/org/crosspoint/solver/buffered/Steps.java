package org.crosspoint.solver.buffered;

import java.util.List;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/**
 * Numbers the steps of which round trips are made. A step is a request or a reply that enters its first link, turns
 * from one link into the next, or stays within its node. What it waits for depends on the step alone.
 */
final class Steps {
    private final int linkCount;
    private final int processorCount;
    private final int[] turnBase;
    private final int firstLocal;
    private final int perDirection;

    Steps(Graph graph) {
        linkCount = graph.links().size();
        processorCount = graph.processors().size();
        turnBase = new int[linkCount];
        int next = linkCount;
        for (Edge link : graph.links()) {
            turnBase[link.index()] = next - graph.firstOutgoing(link.to());
            next += onward(graph, link).size();
        }
        firstLocal = next;
        perDirection = firstLocal + 2 * processorCount;
    }

    /** The links into which a message may turn from this one. */
    static List<Edge> onward(Graph graph, Edge link) {
        return graph.isSwitch(link.to()) ? graph.outgoing(link.to()) : List.of();
    }

    int count() {
        return 2 * perDirection;
    }

    int entry(Direction direction, int link) {
        return direction.ordinal() * perDirection + link;
    }

    int turn(Direction direction, int inLink, int outLink) {
        return direction.ordinal() * perDirection + turnBase[inLink] + outLink;
    }

    /** Between a processor and the memory that it hosts, without the network. */
    int local(Direction direction, int processor) {
        return direction.ordinal() * perDirection + firstLocal + processor;
    }

    /** The return to its processor of a transaction that has no reply. */
    int completion(int processor) {
        return local(Direction.REPLY, processor) + processorCount;
    }
}
