package org.crosspoint.exchange.booksim;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;

/** BookSim has no failed parts. An export leaves them out where an anynet can do without them, or else repairs them. */
final class Failures {
    private Failures() {}

    /** A copy without the failed links, if they failed both ways and between working switches; or else the network. */
    static Network cutOut(Network network, String workload, Notes notes) {
        if (!hasFailures(network)) {
            return network;
        }
        Scenario damaged = Scenario.of(network, workload);
        Set<List<Node>> ends = failedLinks(network).stream()
                .map(link ->
                        List.of(link.getSource().getNode(), link.getTarget().getNode()))
                .collect(Collectors.toSet());
        if (!ends.stream()
                        .allMatch(pair ->
                                pair.get(0) instanceof Switch && ends.contains(List.of(pair.get(1), pair.get(0))))
                || hasFailedSwitch(network)
                || network.getRouting() == Routing.TABLE) {
            return network;
        }
        Network copy = Networks.copy(network);
        copy.setRouting(damaged.fabric().routing());
        // The default would follow the new routing.
        damaged.graph().links().stream()
                .filter(link -> link.role() != Edge.Role.NETWORK && copy.getNodeChannels() == null)
                .findFirst()
                .ifPresent(link -> copy.setNodeChannels(link.virtualChannels()));
        copy.getRoutingTable().clear();
        notes.addList(
                "Left out the links that have failed",
                failedLinks(copy).stream().map(Names::of).toList());
        copy.getLinks().removeIf(Link::isFailed);
        return copy;
    }

    /** The network with everything in service. */
    static Network repaired(Network network) {
        if (!hasFailures(network)) {
            return network;
        }
        Network copy = Networks.copy(network);
        copy.getLinks().forEach(link -> link.setFailed(false));
        Networks.nodes(copy, Switch.class).forEach(node -> node.setFailed(false));
        return copy;
    }

    private static boolean hasFailures(Network network) {
        return !failedLinks(network).isEmpty() || hasFailedSwitch(network);
    }

    private static boolean hasFailedSwitch(Network network) {
        return Networks.nodes(network, Switch.class).stream().anyMatch(Switch::isFailed);
    }

    private static List<Link> failedLinks(Network network) {
        return network.getLinks().stream().filter(Link::isFailed).toList();
    }
}
