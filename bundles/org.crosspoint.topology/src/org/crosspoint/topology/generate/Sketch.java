package org.crosspoint.topology.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.value.Limits;

/** Adds elements to a new network. Ids follow from names, so the same element has the same id at every size. */
final class Sketch {
    private static final XpnetFactory FACTORY = XpnetFactory.eINSTANCE;

    private final Network network = FACTORY.createNetwork();
    private final Map<String, Port> ports = new HashMap<>();

    /** Refuses a size past the limits, before anything is made. */
    static void requireSize(double processors, double switches, double links) {
        Limits.require(processors, Limits.PROCESSORS, "processors or memories");
        Limits.require(switches, Limits.SWITCHES, "switches");
        Limits.require(links, Limits.LINKS, "links");
    }

    Network network() {
        return network;
    }

    Processor processor(int number) {
        return add(FACTORY.createProcessor(), "P" + number, number);
    }

    Memory memory(int number) {
        return add(FACTORY.createMemory(), "M" + number, number);
    }

    Switch newSwitch(int number) {
        return add(FACTORY.createSwitch(), "S" + number, number);
    }

    /** A processor with its memory, joined both ways to a port of a switch. */
    Processor attachNode(int number, Switch to, String port) {
        Processor processor = processor(number);
        memory(number).setHost(processor);
        connect(processor, "net", to, port, true);
        return processor;
    }

    /**
     * A switch at every place of a grid, numbered row by row, with its coordinates and its nodes. Node n is on switch
     * n / concentration.
     *
     * @param linksPerSwitch the most links to other switches that will leave each, for the check of the size
     */
    List<Switch> switchesWithNodes(Sides sides, int concentration, double linksPerSwitch) {
        double count = sides.switches();
        requireSize(count * concentration, count, count * (2.0 * concentration + linksPerSwitch));
        var switches = new ArrayList<Switch>();
        for (int number = 0; number < count; number++) {
            Switch node = newSwitch(number);
            for (int dimension = 0; dimension < sides.dimensions(); dimension++) {
                node.getCoordinates().add(number / sides.stride(dimension) % sides.length(dimension));
            }
            for (int place = 0; place < concentration; place++) {
                attachNode(number * concentration + place, node, concentration == 1 ? "node" : "node" + place);
            }
            switches.add(node);
        }
        return switches;
    }

    void connect(Node from, String fromPort, Node to, String toPort, boolean twoWay) {
        link(port(from, fromPort), port(to, toPort));
        if (twoWay) {
            link(port(to, toPort), port(from, fromPort));
        }
    }

    private void link(Port source, Port target) {
        Link link = FACTORY.createLink();
        link.setId(source.getId() + "-" + target.getNode().getId());
        link.setSource(source);
        link.setTarget(target);
        network.getLinks().add(link);
    }

    private Port port(Node node, String name) {
        return ports.computeIfAbsent(node.getId() + "." + name, id -> {
            Port port = FACTORY.createPort();
            port.setId(id);
            port.setName(name);
            node.getPorts().add(port);
            return port;
        });
    }

    private <T extends Node> T add(T node, String name, int number) {
        node.setId(name.toLowerCase(Locale.ROOT));
        node.setName(name);
        node.setNumber(number);
        network.getNodes().add(node);
        return node;
    }
}
