package org.crosspoint.model.check;

import java.util.List;
import java.util.function.Consumer;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** A row of the routing table has a destination, and links that join up. The links must have their ends. */
final class RouteRule {
    private static final String REMEDY = "Correct or delete the row.";

    private RouteRule() {}

    static void check(Network network, Consumer<Problem> report) {
        for (RouteEntry row : network.getRoutingTable()) {
            String fault = faultOf(row, network);
            if (fault != null) {
                report.accept(Problem.error(row, fault, REMEDY));
            }
        }
    }

    private static @Nullable String faultOf(RouteEntry row, Network network) {
        List<Link> links = row.getLinks();
        if (isMissing(row.getDestination(), network)) {
            return "it has no destination";
        }
        if (row.getSource() != null && isMissing(row.getSource(), network)) {
            return "its source is not in the network";
        }
        if (links.isEmpty() || links.stream().anyMatch(link -> isMissing(link, network))) {
            return "it lacks a link";
        }
        int classes = row.getChannelClasses().size();
        if (classes > 1 && classes != links.size()) {
            return "it has " + classes + " channel classes for " + links.size() + " links";
        }
        for (int i = 1; i < links.size(); i++) {
            Node joint = links.get(i - 1).getTarget().getNode();
            if (joint != links.get(i).getSource().getNode()) {
                return Names.of(links.get(i)) + " does not start where " + Names.of(links.get(i - 1)) + " ends";
            }
            if (!(joint instanceof Switch)) {
                return "it leads through " + Names.describe(joint) + ", which does not pass messages on";
            }
        }
        return null;
    }

    private static boolean isMissing(@Nullable EObject element, Network network) {
        return element == null || element.eContainer() != network;
    }
}
