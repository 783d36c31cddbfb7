package org.crosspoint.exchange.support;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.value.Limits;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;

/** Adds nodes and links to a new network. The two directions of a connection come to share their ports. */
public final class NetworkDraft {
    private static final XpnetFactory FACTORY = XpnetFactory.eINSTANCE;

    private final Network network = FACTORY.createNetwork();
    private final Ids ids = new Ids(network);
    private final Map<EClass, Integer> counts = new HashMap<>();
    private final Map<Node, Map<String, Port>> ports = new HashMap<>();
    private final Map<List<Node>, Deque<Link>> unanswered = new HashMap<>();

    public Network network() {
        return network;
    }

    public Switch addSwitch(String name) {
        return add(FACTORY.createSwitch(), name, Limits.SWITCHES, "switches");
    }

    public Processor addProcessor(String name) {
        return add(FACTORY.createProcessor(), name, Limits.PROCESSORS, "processors");
    }

    public Memory addMemory(String name, @Nullable Processor host) {
        Memory memory = add(FACTORY.createMemory(), name, Limits.PROCESSORS, "memories");
        memory.setHost(host);
        return memory;
    }

    /** Adds a workload of uniform, open traffic in messages of one flit. */
    public Workload addWorkload(String name) {
        Workload workload = ids.assign(FACTORY.createWorkload());
        workload.setName(name);
        workload.setSource(FACTORY.createOpenSource());
        workload.getTransactions().add(FACTORY.createTransaction());
        network.getWorkloads().add(workload);
        return workload;
    }

    /** A link on ports that are chosen for it. */
    public Link link(Node from, Node to) {
        Deque<Link> opposite = unanswered.get(List.of(to, from));
        if (opposite != null && !opposite.isEmpty()) {
            Link back = opposite.remove();
            return link(back.getTarget(), back.getSource());
        }
        Link link = link(newPort(from), newPort(to));
        unanswered
                .computeIfAbsent(List.of(from, to), ends -> new ArrayDeque<>())
                .add(link);
        return link;
    }

    public Link link(Port source, Port target) {
        Limits.require(network.getLinks().size() + 1, Limits.LINKS, "links");
        Link link = ids.assign(FACTORY.createLink());
        link.setSource(source);
        link.setTarget(target);
        network.getLinks().add(link);
        return link;
    }

    /** The node's port of this name, made if need be. */
    public Port port(Node node, String name) {
        return portsOf(node).computeIfAbsent(name, absent -> {
            Port port = ids.assign(FACTORY.createPort());
            port.setName(name);
            node.getPorts().add(port);
            return port;
        });
    }

    private Port newPort(Node node) {
        int number = node.getPorts().size();
        while (portsOf(node).containsKey("p" + number)) {
            number++;
        }
        return port(node, "p" + number);
    }

    private Map<String, Port> portsOf(Node node) {
        return ports.computeIfAbsent(node, absent -> new HashMap<>());
    }

    private <T extends Node> T add(T node, String name, int limit, String kind) {
        int count = counts.merge(node.eClass(), 1, Integer::sum);
        Limits.require(count, limit, kind);
        ids.assign(node).setName(name);
        node.setNumber(count - 1);
        network.getNodes().add(node);
        return node;
    }
}
