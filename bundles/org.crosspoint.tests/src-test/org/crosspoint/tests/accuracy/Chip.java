package org.crosspoint.tests.accuracy;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Ids;
import org.crosspoint.topology.settings.Settings;

/**
 * An irregular system-on-chip: a random tree of a few switches with some more links, of which some are long and some
 * parallel, and with processors and memories that are nodes of their own.
 */
final class Chip {
    private static final XpnetFactory FACTORY = XpnetFactory.eINSTANCE;

    private final Dice dice;
    private final Network network = Settings.generate("crossbar");
    private final StringBuilder account = new StringBuilder("chip");
    private final Ids ids;

    private Chip(Dice dice) {
        this.dice = dice;
        network.setName("chip");
        network.setRecipe(null);
        network.getLinks().clear();
        network.getNodes().clear();
        ids = new Ids(network);
    }

    static Draft draw(Dice dice) {
        var chip = new Chip(dice);
        List<Node> switches = chip.addSwitches();
        int processors = dice.between(3, 14);
        for (int number = 0; number < processors; number++) {
            chip.connect(chip.add(FACTORY.createProcessor(), "P", number), dice.oneOf(switches), 1);
        }
        int memories = dice.oneOf(1, 2, 2, 3, 4, 4, 6);
        for (int number = 0; number < memories; number++) {
            chip.connect(chip.add(FACTORY.createMemory(), "M", number), dice.oneOf(switches), 1);
        }
        return new Draft(chip.network, "chip", chip.account.toString());
    }

    private List<Node> addSwitches() {
        var switches = new ArrayList<Node>();
        int count = dice.between(2, 8);
        for (int number = 0; number < count; number++) {
            Node node = add(FACTORY.createSwitch(), "S", number);
            if (number > 0) {
                join(node, dice.oneOf(switches));
            }
            switches.add(node);
        }
        for (int left = dice.between(0, count / 2); left > 0; left--) {
            List<Node> ends = dice.some(2, switches);
            join(ends.get(0), ends.get(1));
        }
        return switches;
    }

    private void join(Node one, Node other) {
        int latency = dice.oneOf(1, 1, 1, 1, 2, 2, 3, 4, 5, 6);
        for (int left = dice.chance(0.2) ? dice.oneOf(2, 2, 3) : 1; left > 0; left--) {
            connect(one, other, latency);
        }
    }

    private Node add(Node node, String letter, int number) {
        node.setName(letter + number);
        node.setNumber(number);
        network.getNodes().add(ids.assign(node));
        return node;
    }

    private void connect(Node one, Node other, int latency) {
        Port here = newPort(one);
        Port there = newPort(other);
        addLink(here, there, latency);
        addLink(there, here, latency);
        account.append(' ').append(one.getName()).append('-').append(other.getName());
        account.append(latency > 1 ? "/" + latency : "");
    }

    private Port newPort(Node node) {
        Port port = ids.assign(FACTORY.createPort());
        port.setName("p" + node.getPorts().size());
        node.getPorts().add(port);
        return port;
    }

    private void addLink(Port from, Port to, int latency) {
        long parallel = from.getNode().getPorts().stream()
                .flatMap(port -> port.getOutgoing().stream())
                .filter(link -> link.getTarget().getNode() == to.getNode())
                .count();
        Link link = ids.assign(FACTORY.createLink());
        link.setSource(from);
        link.setTarget(to);
        if (parallel > 0) {
            link.setName(from.getNode().getName() + "-" + to.getNode().getName() + (char) ('a' + parallel));
        }
        if (latency > 1) {
            link.setLinkLatency((double) latency);
        }
        network.getLinks().add(link);
    }
}
