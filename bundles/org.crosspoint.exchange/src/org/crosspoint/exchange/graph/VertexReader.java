package org.crosspoint.exchange.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.NetworkDraft;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.NaturalOrder;
import org.crosspoint.model.query.Networks;

/** Turns the vertices of a graph into nodes, and adds the processors and memories that it lacks. */
final class VertexReader {
    /** The attribute with the name of a processor's memory, and the prefix of that memory's own attributes. */
    static final String HOSTED = "hosts";

    private final InputText input;
    private final AttributeGraph graph;
    private final Vocabulary vocabulary;
    private final NetworkDraft draft;
    private final Notes notes;
    private final Set<String> names = new HashSet<>();
    private final Map<String, String> nameOf;
    private final Map<String, String> added = new HashMap<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();

    VertexReader(InputText input, AttributeGraph graph, Vocabulary vocabulary, NetworkDraft draft, Notes notes) {
        this.input = input;
        this.graph = graph;
        this.vocabulary = vocabulary;
        this.draft = draft;
        this.notes = notes;
        nameOf = takeNames();
    }

    /** The name of each vertex id. */
    Map<String, String> names() {
        return nameOf;
    }

    /** For each processor and memory that the graph lacked, the name of the node that it is at. */
    Map<String, String> added() {
        return added;
    }

    /** The node of each vertex id. The network must have its workload. */
    Map<String, Node> read() {
        Map<String, Vocabulary.Kind> kinds = kinds();
        names.addAll(nameOf.values());
        boolean anyMemory = kinds.containsValue(Vocabulary.Kind.MEMORY)
                || graph.vertices.values().stream()
                        .anyMatch(item -> item.attributes().containsKey(HOSTED));
        notes.addIf(
                !anyMemory && kinds.containsValue(Vocabulary.Kind.PROCESSOR),
                "The graph has no memory, so each processor gets one to receive its traffic.");
        // Nodes are numbered by their ids, so that the order of the file leaves no trace.
        var inOrder =
                new TreeMap<String, AttributeGraph.Item>(NaturalOrder.NAMES.thenComparing(Comparator.naturalOrder()));
        inOrder.putAll(graph.vertices);
        inOrder.forEach((id, item) -> input.doAt(item.line(), () -> {
            Vocabulary.Kind kind = kinds.get(id);
            Node node = switch (kind) {
                case SWITCH -> draft.addSwitch(nameOf.get(id));
                case MEMORY -> draft.addMemory(nameOf.get(id), null);
                default -> draft.addProcessor(nameOf.get(id));
            };
            nodes.put(id, node);
            GraphReader.carry(item, vocabulary, node, "");
            vocabulary.take(item, "bounds").map(Geometry::bounds).ifPresent(node::setBounds);
            if (node instanceof Processor processor) {
                equip(processor, item, kind == Vocabulary.Kind.HOST || !anyMemory);
            }
        }));
        if (kinds.values().stream().allMatch(Vocabulary.Kind.SWITCH::equals)) {
            input.doAt(0, this::attachProcessors);
        }
        return nodes;
    }

    private void equip(Processor processor, AttributeGraph.Item item, boolean needsMemory) {
        Optional<String> named = vocabulary.take(item, HOSTED);
        if (named.isPresent() || needsMemory) {
            Memory memory =
                    draft.addMemory(named.orElseGet(() -> unused("M" + processor.getNumber(), processor)), processor);
            GraphReader.carry(item, vocabulary, memory, HOSTED + "_");
        }
        SourceOverride override = XpnetFactory.eINSTANCE.createSourceOverride();
        GraphReader.carry(item, vocabulary, override, "");
        if (!ModelSettings.given(ModelSettings.of(override)).isEmpty()) {
            override.setProcessor(processor);
            Networks.workload(draft.network(), null).getOverrides().add(override);
        }
    }

    private void attachProcessors() {
        notes.keep("No node is marked as a host, processor or memory, so every node is a switch and gets a processor"
                + " with a memory.");
        notes.add("If an attribute tells the kinds of node apart, map kind to it.");
        for (Node at : nodes.values()) {
            Processor processor = draft.addProcessor(unused("P" + at.getNumber(), at));
            draft.addMemory(unused("M" + at.getNumber(), at), processor);
            draft.link(processor, at);
            draft.link(at, processor);
        }
    }

    private String unused(String wanted, Node at) {
        String name = wanted;
        while (!names.add(name)) {
            name += "_";
        }
        added.put(name, Names.of(at));
        return name;
    }

    private Map<String, Vocabulary.Kind> kinds() {
        var kinds = new HashMap<String, Vocabulary.Kind>();
        var unknown = new TreeSet<String>();
        var unmarked = new ArrayList<String>();
        var interpreted = new TreeSet<String>();
        boolean tiers = graph.vertices.values().stream()
                .flatMap(item -> vocabulary.nameIn(item, Vocabulary.KIND).map(item.attributes()::get).stream())
                .anyMatch(Vocabulary::isTier);
        graph.vertices.forEach((id, item) -> {
            Optional<String> value = vocabulary.take(item, Vocabulary.KIND).map(String::strip);
            Optional<Vocabulary.Kind> kind = value.flatMap(word -> vocabulary.kindOf(word, tiers));
            value.filter(vocabulary::isAmbiguous)
                    .ifPresent(word -> kind.ifPresent(read -> interpreted.add(word + " as " + read.word())));
            if (kind.isEmpty()) {
                value.ifPresentOrElse(unknown::add, () -> unmarked.add(id));
            }
            kinds.put(id, kind.orElse(Vocabulary.Kind.SWITCH));
        });
        notes.keepList("Read these kinds of node", interpreted);
        notes.keepList(
                "These kinds are unknown and became switches; map host, processor or memory to them if need be",
                unknown);
        if (unmarked.size() < kinds.size()) {
            notes.keepList("These nodes have no kind and became switches", unmarked);
        }
        return kinds;
    }

    /** Labels are the names if they tell all nodes apart; otherwise the ids are. */
    private Map<String, String> takeNames() {
        var labels = new HashMap<String, String>();
        graph.vertices.forEach((id, item) -> labels.put(
                id,
                vocabulary
                        .take(item, Vocabulary.NAME)
                        .map(label -> label.strip().replaceAll("\\s*\n\\s*", " "))
                        .orElse(id)));
        if (Set.copyOf(labels.values()).size() < labels.size()) {
            notes.add("Some labels are used twice, so the nodes are named by their ids.");
            labels.replaceAll((id, label) -> id);
        }
        return labels;
    }
}
