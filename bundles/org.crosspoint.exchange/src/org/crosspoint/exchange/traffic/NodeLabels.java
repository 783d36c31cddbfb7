package org.crosspoint.exchange.traffic;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;

/** Finds the processor and the memory that each label of a table stands for: by name, or else by position. */
public final class NodeLabels {
    private final InputText input;
    private final List<Processor> processors;
    private final List<Memory> memories;
    private final Map<String, Node> exact = new HashMap<>();
    private final Map<String, List<Node>> folded = new HashMap<>();
    private final Map<Node, Memory> hosted = new HashMap<>();
    private final int firstId;

    public NodeLabels(InputText input, Network network, int firstId) {
        this.input = input;
        this.firstId = firstId;
        processors = Networks.nodes(network, Processor.class);
        memories = Networks.nodes(network, Memory.class);
        for (Node node : network.getNodes()) {
            exact.put(Names.of(node), node);
            folded.computeIfAbsent(fold(Names.of(node)), name -> new ArrayList<>())
                    .add(node);
        }
        memories.stream()
                .filter(memory -> memory.getHost() != null)
                .forEach(memory -> hosted.put(memory.getHost(), memory));
    }

    /** Letter case, and the way that accents are stored, do not tell names apart. */
    public static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Whether a text is the name of a node. */
    public boolean isName(String text) {
        return folded.containsKey(fold(text));
    }

    /** The nodes of that name, a switch's only processor standing for it. */
    public List<Node> named(String text) {
        return folded.getOrDefault(fold(text), List.of()).stream()
                .map(NodeLabels::onlyProcessorAt)
                .toList();
    }

    /** The error of this and of {@link #destination(String)} does not name its place. */
    public Processor source(String text) {
        return sender(new FlowTable.Label(text, 0));
    }

    public Memory destination(String text) {
        return receiver(new FlowTable.Label(text, 0));
    }

    Processor source(FlowTable.Label label) {
        return input.at(label.line(), () -> sender(label));
    }

    Memory destination(FlowTable.Label label) {
        return input.at(label.line(), () -> receiver(label));
    }

    private Processor sender(FlowTable.Label label) {
        Node node = find(label, processors);
        Node sender = node instanceof Memory memory ? memory.getHost() : onlyProcessorAt(node);
        if (sender instanceof Processor processor) {
            return processor;
        }
        throw new InputException(Names.describe(node) + " cannot send. Name a processor.");
    }

    private Memory receiver(FlowTable.Label label) {
        Node node = find(label, memories);
        Node end = onlyProcessorAt(node);
        if (end instanceof Memory memory) {
            return memory;
        }
        if (hosted.containsKey(end)) {
            return hosted.get(end);
        }
        throw new InputException(Names.describe(node) + " has no memory to receive. Name a memory.");
    }

    /** A switch with one processor stands for it, as the nodes of an imported graph do. */
    private static Node onlyProcessorAt(Node node) {
        List<Node> attached = node.getPorts().stream()
                .flatMap(port -> port.getIncoming().stream())
                .map(link -> link.getSource().getNode())
                .filter(Processor.class::isInstance)
                .toList();
        return node instanceof Switch && attached.size() == 1 ? attached.get(0) : node;
    }

    private Node find(FlowTable.Label label, List<? extends Node> byPosition) {
        List<Node> similar = folded.getOrDefault(fold(label.text()), List.of());
        if (exact.containsKey(label.text()) || similar.size() == 1) {
            return exact.getOrDefault(label.text(), similar.get(0));
        }
        if (!label.isNumber()) {
            throw new InputException("the network has no node " + InputText.quote(label.text()) + "."
                    + Hints.suggest(label.text(), new TreeSet<>(exact.keySet())));
        }
        int position = label.number() - firstId;
        if (position < 0 || position >= byPosition.size()) {
            throw new InputException(
                    "there is no node " + label.text() + ": counted from " + firstId + ", the network's last is "
                            + (byPosition.size() - 1 + firstId) + ". Correct it, or use a network of the right size.");
        }
        return byPosition.get(position);
    }
}
