package org.crosspoint.topology.graph;

import java.util.List;
import org.crosspoint.model.CongestionSignal;
import org.crosspoint.model.SpareChannels;

/** The settings that only some routings read. The Ecore file defines each. */
public record RoutingOptions(
        SpareChannels spareChannels,
        double ugalThreshold,
        CongestionSignal congestionSignal,
        boolean earlyExit,
        boolean oneDetourClass,
        List<TableRow> table) {
    /**
     * A row of the routing table whose links are all in service.
     *
     * @param source a vertex, or {@link #ANY}
     * @param destination a vertex
     * @param channelClasses one for each link
     */
    public record TableRow(int source, int destination, List<Edge> links, List<Integer> channelClasses, double weight) {
        /** The source of a row that applies to every message. */
        public static final int ANY = -1;
    }
}
