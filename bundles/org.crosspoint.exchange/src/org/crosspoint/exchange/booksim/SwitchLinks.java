package org.crosspoint.exchange.booksim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Port;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Networks;

/** The links between the switches of a network, found by the switches' places in the order of their numbers. */
final class SwitchLinks {
    private static final XpnetFactory FACTORY = XpnetFactory.eINSTANCE;

    private final Network network;
    private final List<Switch> switches;
    private final Ids ids;
    private final Map<List<Switch>, Link> links = new HashMap<>();

    SwitchLinks(Network network) {
        this.network = network;
        switches = Networks.nodes(network, Switch.class);
        ids = new Ids(network);
        all(network).forEach(link -> links.put(List.of(from(link), to(link)), link));
    }

    static List<Link> all(Network network) {
        return network.getLinks().stream()
                .filter(link -> link.getSource().getNode() instanceof Switch
                        && link.getTarget().getNode() instanceof Switch)
                .toList();
    }

    /** The global links of a dragonfly. */
    static List<Link> betweenGroups(Network network) {
        return all(network).stream()
                .filter(link -> !from(link)
                        .getCoordinates()
                        .get(0)
                        .equals(to(link).getCoordinates().get(0)))
                .toList();
    }

    static Switch from(Link link) {
        return (Switch) link.getSource().getNode();
    }

    static Switch to(Link link) {
        return (Switch) link.getTarget().getNode();
    }

    Link between(int from, int to) {
        return links.get(List.of(switches.get(from), switches.get(to)));
    }

    /** Joins two switches both ways, on new ports of this name, unless they are joined already. */
    void join(int one, int other, String portName, double latency) {
        if (!links.containsKey(List.of(switches.get(one), switches.get(other)))) {
            Port near = newPort(one, portName);
            Port far = newPort(other, portName);
            add(near, far, latency);
            add(far, near, latency);
        }
    }

    /** Adds a row to the routing table, for all the nodes of the destination switch. */
    RouteEntry addRoute(List<Integer> path, int destination) {
        RouteEntry row = FACTORY.createRouteEntry();
        row.setDestination(switches.get(destination));
        for (int step = 1; step < path.size(); step++) {
            row.getLinks().add(between(path.get(step - 1), path.get(step)));
        }
        network.getRoutingTable().add(row);
        return row;
    }

    private Port newPort(int node, String name) {
        Port port = ids.assign(FACTORY.createPort());
        port.setName(name);
        switches.get(node).getPorts().add(port);
        return port;
    }

    private void add(Port source, Port target, double latency) {
        Link link = ids.assign(FACTORY.createLink());
        link.setSource(source);
        link.setTarget(target);
        if (latency != network.getLinkLatency()) {
            link.setLinkLatency(latency);
        }
        network.getLinks().add(link);
        links.put(List.of(from(link), to(link)), link);
    }
}
