package org.crosspoint.topology.paths;

import java.util.List;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteFlows;
import org.crosspoint.topology.routing.Routes;

/**
 * The paths between two endpoints. Under an adaptive routing they are those of an idle network, which chooses among its
 * hops at random and takes no detours.
 *
 * @param listed the most likely first
 * @param isComplete whether there are no others
 */
public record Paths(List<Path> listed, boolean isComplete) {
    /**
     * One path.
     *
     * @param share of the pair's messages
     * @param lanes one for each link; of a path that does not tell classes apart, the first lane of each
     */
    public record Path(double share, List<Edge> links, List<Integer> lanes) {}

    /** Up to a number of the paths, however their messages use the classes of channel; none if there is no route. */
    public static Paths between(Routes routes, int source, int destination, int most) {
        Lanes lanes = routes.lanes();
        return new PathSearch(routes, routes.towards(destination), lane -> lanes.first(lanes.link(lane)), most)
                .from(source);
    }

    /** By link: how often a message of the pair crosses it on average, over all paths. There must be a route. */
    public static double[] linkShares(Routes routes, int source, int destination) {
        double[] sent = new double[routes.graph().endpointCount()];
        sent[source] = 1;
        RouteFlows flows = RouteFlows.onLanes(routes);
        flows.add(routes.towards(destination), sent);
        return flows.ofLinks();
    }
}
