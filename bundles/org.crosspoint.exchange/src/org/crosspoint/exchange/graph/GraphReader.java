package org.crosspoint.exchange.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.NetworkDraft;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.eclipse.emf.ecore.EObject;

/** Makes a network of a DOT or GraphML graph. */
public final class GraphReader {
    private final InputText input;
    private final AttributeGraph graph;
    private final Vocabulary vocabulary;
    private final Notes notes;
    private final NetworkDraft draft = new NetworkDraft();
    private final Network network = draft.network();
    private final boolean own;

    private GraphReader(InputText input, AttributeGraph graph, Map<String, String> mapping, Notes notes) {
        this.input = input;
        this.graph = graph;
        this.notes = notes;
        vocabulary = new Vocabulary(mapping);
        own = graph.whole.attributes().remove(Vocabulary.OWN) != null;
    }

    /** @param mapping the file's attribute for each of Crosspoint's, and its values for each kind of node */
    public static Network dot(InputText input, Map<String, String> mapping, Notes notes) {
        return new GraphReader(input, new DotReader(input, notes).read(), mapping, notes).read();
    }

    /** As {@link #dot}. */
    public static Network graphMl(InputText input, Map<String, String> mapping, Notes notes) {
        return new GraphReader(input, new GraphMlReader(input, notes).read(), mapping, notes).read();
    }

    /** Sets each parameter of an object that the item has an attribute for. */
    static void carry(AttributeGraph.Item item, Vocabulary vocabulary, EObject object, String prefix) {
        for (Parameter parameter : Parameter.of(object.eClass())) {
            vocabulary.take(item, prefix + parameter.name()).ifPresent(value -> parameter.set(object, value));
        }
    }

    private Network read() {
        if (graph.arcs.isEmpty()) {
            throw input.error("the graph has no edges, so it is not a network.");
        }
        ModelSettings.apply(network, own ? "source=open" : ModelSettings.USUAL);
        notes.addIf(
                !own, "Where the file does not say, the network gets uniform traffic and " + ModelSettings.USUAL + ".");
        Map<String, Node> nodes = new VertexReader(input, graph, vocabulary, draft, notes).read();
        boolean twoWay = !own && isOneWayWithoutCycle();
        notes.addIf(twoWay, "No arrow has a way back, so each is read as a two-way connection.");
        for (AttributeGraph.Arc arc : graph.arcs) {
            input.doAt(arc.item().line(), () -> addLinks(arc, nodes.get(arc.from()), nodes.get(arc.to()), twoWay));
        }
        readGraphAttributes();
        vocabulary.requireMappingsUsed(input);
        listLeftOut("graph", List.of(graph.whole));
        listLeftOut("node", graph.vertices.values());
        listLeftOut("edge", graph.arcs.stream().map(AttributeGraph.Arc::item).toList());
        return network;
    }

    /** Arrows that form no cycle cannot serve nodes that both send and receive, so they only show connections. */
    private boolean isOneWayWithoutCycle() {
        if (Networks.nodes(network, Memory.class).stream().anyMatch(memory -> memory.getHost() == null)
                || !graph.arcs.stream().allMatch(AttributeGraph.Arc::directed)) {
            return false;
        }
        var entering = new HashMap<String, Integer>();
        graph.arcs.forEach(arc -> entering.merge(arc.to(), 1, Integer::sum));
        Map<String, List<AttributeGraph.Arc>> leaving =
                graph.arcs.stream().collect(Collectors.groupingBy(AttributeGraph.Arc::from));
        var ready = new ArrayDeque<>(graph.vertices.keySet().stream()
                .filter(id -> !entering.containsKey(id))
                .toList());
        while (!ready.isEmpty()) {
            leaving.getOrDefault(ready.remove(), List.of()).stream()
                    .map(AttributeGraph.Arc::to)
                    .filter(id -> entering.merge(id, -1, Integer::sum) == 0)
                    .forEach(ready::add);
        }
        return entering.values().stream().allMatch(count -> count == 0);
    }

    private void addLinks(AttributeGraph.Arc arc, Node from, Node to, boolean twoWay) {
        AttributeGraph.Item item = arc.item();
        if (from == to && !own) {
            notes.add("Left out the edge from " + Names.of(from) + " to itself on line " + item.line() + ".");
            return;
        }
        vocabulary.nameIn(item, Vocabulary.LATENCY).ifPresent(name -> noteLatency(item, name));
        Link link = own ? draft.link(port(item, from, "source"), port(item, to, "target")) : draft.link(from, to);
        if (own) {
            vocabulary.take(item, "link").ifPresent(link::setName);
            vocabulary.take(item, "bends").map(Geometry::points).ifPresent(link.getBendpoints()::addAll);
        }
        carry(item, vocabulary, link, "");
        if (twoWay || !arc.directed()) {
            Link back = own ? draft.link(link.getTarget(), link.getSource()) : draft.link(to, from);
            Parameter.of(link.eClass()).forEach(parameter -> parameter.set(back, parameter.text(link)));
        }
    }

    /** A time with a unit cannot be turned into cycles. */
    private void noteLatency(AttributeGraph.Item item, String name) {
        if (vocabulary.isMapped(Vocabulary.LATENCY) || name.equals(Vocabulary.LATENCY)) {
            return;
        }
        if (item.attributes().get(name).matches("\\s*[\\d.]+\\s*\\p{L}+\\s*")) {
            item.attributes().remove(name);
            notes.add("Left out the values of " + name + " that have a unit, since latencies are in cycles.");
        } else {
            notes.add("The edges' " + name + " is read as linkLatency, in cycles.");
        }
    }

    private Port port(AttributeGraph.Item item, Node node, String end) {
        Port port = draft.port(
                node,
                vocabulary
                        .take(item, end + "Port")
                        .orElse("edge" + network.getLinks().size()));
        vocabulary
                .take(item, end + "Offset")
                .ifPresent(text -> port.setOffset(Geometry.points(text).get(0)));
        return port;
    }

    private void readGraphAttributes() {
        Map<String, String> attributes = graph.whole.attributes();
        Stream.of("name", "label")
                .map(attributes::remove)
                .filter(Objects::nonNull)
                .forEach(network::setName);
        network.setDescription(attributes.remove("description"));
        Workload workload = Networks.workload(network, null);
        workload.setName(Objects.requireNonNullElse(attributes.remove("workload"), workload.getName()));
        var names = new ArrayList<>(ModelSettings.of(network).keySet());
        Stream.of(
                        XpnetPackage.Literals.OPEN_SOURCE,
                        XpnetPackage.Literals.CLOSED_SOURCE,
                        XpnetPackage.Literals.POOL_SOURCE)
                .flatMap(type -> Parameter.of(type).stream())
                .forEach(parameter -> names.add(parameter.name()));
        names.addAll(ModelSettings.ofWorkload(workload).keySet());
        names.add(ModelSettings.FLOWS);
        for (String name : names) {
            String value = attributes.remove(name);
            if (value != null) {
                input.doAt(0, () -> ModelSettings.apply(network, new Setting(name, value)));
            }
        }
    }

    private void listLeftOut(String owner, Collection<AttributeGraph.Item> items) {
        var names = new TreeSet<String>();
        items.forEach(item -> names.addAll(item.attributes().keySet()));
        if (own) {
            names.removeAll(GraphWriter.FOR_VIEWERS);
        }
        notes.addList("Left out the " + owner + " attributes", names);
    }
}
