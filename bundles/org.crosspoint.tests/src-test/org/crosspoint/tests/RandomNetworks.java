package org.crosspoint.tests;

import java.util.List;
import java.util.Random;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Port;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.settings.Settings;

/** Seeded irregular networks: a ring of switches, each with a node, and random chords, latencies and failures. */
final class RandomNetworks {
    private final Random random;
    private final Network network;
    private int ids;

    private RandomNetworks(long seed) {
        random = new Random(seed);
        network = Settings.generate("torus dimensions=1 radix=" + (5 + random.nextInt(14)));
    }

    static Network irregular(long seed) {
        var maker = new RandomNetworks(seed);
        maker.addChords();
        return maker.network;
    }

    /** Fails up to three links between switches, some in both directions. */
    static Network damaged(Network network, long seed) {
        var random = new Random(seed);
        List<Link> links = network.getLinks().stream()
                .filter(link -> link.getSource().getNode() instanceof Switch
                        && link.getTarget().getNode() instanceof Switch)
                .toList();
        for (int left = random.nextInt(4); left > 0; left--) {
            Link link = links.get(random.nextInt(links.size()));
            link.setFailed(true);
            if (random.nextBoolean()) {
                link.getTarget().getOutgoing().forEach(back -> back.setFailed(true));
            }
        }
        return network;
    }

    private void addChords() {
        network.setRecipe(null);
        List<Switch> switches = Networks.nodes(network, Switch.class);
        switches.forEach(node -> node.getCoordinates().clear());
        boolean unequal = random.nextBoolean();
        for (int left = random.nextInt(switches.size() + 1); left > 0; left--) {
            int from = random.nextInt(switches.size());
            Port one = newPort(switches.get(from));
            Port other = newPort(switches.get((from + 1 + random.nextInt(switches.size() - 1)) % switches.size()));
            double latency = unequal ? 1 + random.nextInt(3) : 1;
            addLink(one, other, latency);
            if (random.nextInt(5) > 0) {
                addLink(other, one, latency);
            }
        }
    }

    private Port newPort(Switch node) {
        Port port = XpnetFactory.eINSTANCE.createPort();
        port.setId("chord" + ids++);
        port.setName(port.getId());
        node.getPorts().add(port);
        return port;
    }

    private void addLink(Port from, Port to, double latency) {
        Link link = XpnetFactory.eINSTANCE.createLink();
        link.setId("chord" + ids++);
        link.setSource(from);
        link.setTarget(to);
        link.setLinkLatency(latency);
        network.getLinks().add(link);
    }
}
