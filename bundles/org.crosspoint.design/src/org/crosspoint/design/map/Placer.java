package org.crosspoint.design.map;

import org.crosspoint.design.SearchMonitor;
import org.crosspoint.design.map.search.HopSearch;
import org.crosspoint.design.map.search.Work;
import org.crosspoint.model.Network;

/** Places the processors and memories of a network. */
public final class Placer {
    private Placer() {}

    /** A copy of the network, placed for the least weighted hops of its first workload. Nothing is solved. */
    public static Network forLeastHops(Network network, SearchMonitor monitor) {
        var site = new Site(network, null, Restrictions.NONE);
        int[] best = HopSearch.run(site.problem(), 1, 1, new Work(monitor, 0, 1, "hops"))
                .placements()
                .get(0);
        return site.placementOf(site.tidied(best)).appliedTo(network);
    }
}
