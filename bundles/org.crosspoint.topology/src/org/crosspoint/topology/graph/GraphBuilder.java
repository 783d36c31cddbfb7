package org.crosspoint.topology.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crosspoint.model.Attachment;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Switching;
import org.crosspoint.model.query.NaturalOrder;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Capacity;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Numbers the elements of a model and resolves the defaults that they inherit. */
final class GraphBuilder {
    private final Network network;
    private final Map<Node, Integer> vertices = new HashMap<>();
    private final List<ProcessorNode> processors = new ArrayList<>();
    private final List<MemoryNode> memories = new ArrayList<>();
    private final List<SwitchNode> switches = new ArrayList<>();
    private final List<Edge> links = new ArrayList<>();

    /** A link and its vertices, in whose order links are numbered. */
    private record Ends(Link link, int from, int to) implements Comparable<Ends> {
        @Override
        @NonNullByDefault({})
        public int compareTo(Ends other) {
            if (from != other.from) {
                return from - other.from;
            }
            return to != other.to
                    ? to - other.to
                    : NaturalOrder.NAMES.compare(
                            link.getSource().getName(), other.link.getSource().getName());
        }
    }

    GraphBuilder(Network network) {
        this.network = network;
    }

    Graph build() {
        addEndpoints();
        for (Switch node : Networks.nodes(network, Switch.class)) {
            double delay = Objects.requireNonNullElse(node.getRouterDelay(), network.getRouterDelay());
            switches.add(new SwitchNode(
                    switches.size(), ElementRef.of(node), newVertex(node), delay, List.copyOf(node.getCoordinates())));
        }
        int nodeChannels = Objects.requireNonNullElseGet(network.getNodeChannels(), this::channelsOfOneClass);
        network.getLinks().stream()
                .map(link -> new Ends(link, vertex(link.getSource()), vertex(link.getTarget())))
                .sorted()
                .forEachOrdered(ends -> addLink(ends, nodeChannels));
        return new Graph(Fabric.of(network), processors, memories, switches, links);
    }

    private void addEndpoints() {
        List<Processor> drawn = Networks.nodes(network, Processor.class);
        drawn.forEach(this::newVertex);
        int[] ownMemory = new int[drawn.size()];
        Arrays.fill(ownMemory, -1);
        for (Memory memory : Networks.nodes(network, Memory.class)) {
            int vertex = memory.getHost() == null ? newVertex(memory) : vertices.get(memory.getHost());
            if (memory.getHost() != null) {
                ownMemory[vertex] = memories.size();
            }
            Capacity capacity = Objects.requireNonNullElse(memory.getQueueCapacity(), network.getQueueCapacity());
            memories.add(
                    new MemoryNode(memories.size(), ElementRef.of(memory), vertex, memory.getSlowdown(), capacity));
        }
        for (Processor processor : drawn) {
            Attachment injection = processor.isSetInjection() ? processor.getInjection() : network.getInjection();
            processors.add(new ProcessorNode(
                    processors.size(), ElementRef.of(processor), ownMemory[processors.size()], injection));
        }
    }

    private void addLink(Ends ends, int nodeChannels) {
        Link link = ends.link();
        Edge.Role role = roleOf(link);
        int channels = role == Edge.Role.NETWORK ? network.getVirtualChannels() : nodeChannels;
        links.add(new Edge(
                links.size(),
                ElementRef.of(link),
                ElementRef.of(link.getSource()),
                ends.from(),
                ends.to(),
                role,
                Objects.requireNonNullElse(link.getLinkLatency(), defaultLatency(role)),
                Objects.requireNonNullElse(link.getLinkScv(), network.getLinkScv()),
                Objects.requireNonNullElse(link.getBufferDepth(), network.getBufferDepth()),
                Objects.requireNonNullElse(link.getVirtualChannels(), channels)));
    }

    private static Edge.Role roleOf(Link link) {
        if (!(link.getTarget().getNode() instanceof Switch)) {
            return Edge.Role.EJECTION;
        }
        return link.getSource().getNode() instanceof Switch ? Edge.Role.NETWORK : Edge.Role.INJECTION;
    }

    private double defaultLatency(Edge.Role role) {
        double attachment = network.getSwitching() == Switching.WORMHOLE ? 1 : 0;
        return switch (role) {
            case NETWORK -> network.getLinkLatency();
            case INJECTION -> Objects.requireNonNullElse(network.getInjectionLatency(), attachment);
            case EJECTION ->
                Objects.requireNonNullElse(
                        network.getEjectionLatency(),
                        network.getSwitching() == Switching.STORE_AND_FORWARD ? network.getLinkLatency() : attachment);
        };
    }

    /** Only dimension order on rings has two classes. */
    private int channelsOfOneClass() {
        boolean twoClasses = network.getRouting() == Routing.DIMENSION_ORDER
                && network.getLinks().stream().anyMatch(GraphBuilder::wrapsAround);
        return Math.max(1, network.getVirtualChannels() / (twoClasses ? 2 : 1));
    }

    private static boolean wrapsAround(Link link) {
        if (link.getSource().getNode() instanceof Switch from
                && link.getTarget().getNode() instanceof Switch to) {
            int shared =
                    Math.min(from.getCoordinates().size(), to.getCoordinates().size());
            return IntStream.range(0, shared)
                    .anyMatch(i -> Math.abs(from.getCoordinates().get(i)
                                    - to.getCoordinates().get(i))
                            > 1);
        }
        return false;
    }

    private int newVertex(Node node) {
        vertices.put(node, vertices.size());
        return vertices.size() - 1;
    }

    private int vertex(Port port) {
        return vertices.get(port.getNode());
    }
}
