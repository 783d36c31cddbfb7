package org.crosspoint.simulation;

import java.util.HashMap;
import java.util.Map;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.topology.settings.Settings;

/** Networks that no generator makes. A name that starts with P is a processor, M a memory, and any other a switch. */
public final class Drawing {
    private static final XpnetFactory FACTORY = XpnetFactory.eINSTANCE;

    private final Network network = FACTORY.createNetwork();
    private final Map<String, Node> nodes = new HashMap<>();

    public Drawing() {
        network.getWorkloads().addAll(Settings.generate("crossbar").getWorkloads());
    }

    public Network network() {
        return network;
    }

    /** A processor and its memory, joined both ways to a switch. */
    public Drawing node(int number, String at) {
        ((Memory) named("M" + number)).setHost((Processor) named("P" + number));
        link("P" + number, at);
        link(at, "P" + number);
        return this;
    }

    public Drawing bothWays(String one, String other, double latency) {
        link(one, other).setLinkLatency(latency);
        link(other, one).setLinkLatency(latency);
        return this;
    }

    /** Links from each node to the next. */
    public Drawing path(String... names) {
        for (int i = 1; i < names.length; i++) {
            link(names[i - 1], names[i]);
        }
        return this;
    }

    /** Gives the first workload a traffic matrix of flows such as {@code P0>M2}. */
    public static void flows(Network network, String... pairs) {
        Map<String, Node> byName = new HashMap<>();
        network.getNodes().forEach(node -> byName.put(node.getName(), node));
        Workload workload = network.getWorkloads().get(0);
        workload.setTraffic(Pattern.MATRIX);
        for (String pair : pairs) {
            Flow flow = FACTORY.createFlow();
            flow.setSource((Processor) byName.get(pair.split(">")[0]));
            flow.setDestination((Memory) byName.get(pair.split(">")[1]));
            workload.getFlows().add(flow);
        }
    }

    private Link link(String from, String to) {
        Link link = FACTORY.createLink();
        link.setId("link" + network.getLinks().size());
        link.setSource(newPort(named(from)));
        link.setTarget(newPort(named(to)));
        network.getLinks().add(link);
        return link;
    }

    private static Port newPort(Node node) {
        Port port = FACTORY.createPort();
        port.setName("port" + node.getPorts().size());
        port.setId(node.getId() + port.getName());
        node.getPorts().add(port);
        return port;
    }

    private Node named(String name) {
        return nodes.computeIfAbsent(name, key -> {
            Node node = switch (name.charAt(0)) {
                case 'P' -> FACTORY.createProcessor();
                case 'M' -> FACTORY.createMemory();
                default -> FACTORY.createSwitch();
            };
            node.setId(name);
            node.setName(name);
            network.getNodes().add(node);
            return node;
        });
    }
}
