package org.crosspoint.topology.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crosspoint.model.value.Hints;
import org.crosspoint.topology.graph.Graph;

/**
 * What a trace may call the processors and the memories: by name, by the name of the node that shares their ports, or
 * by the number that their name ends in.
 */
public record TraceNodes(Map<String, Integer> processors, Map<String, Integer> memories) {
    private static final Pattern NUMBERED = Pattern.compile("\\D*(\\d+)");

    public static TraceNodes of(Graph graph) {
        var nodes = new TraceNodes(
                indexed(graph.processors().stream()
                        .map(node -> node.ref().name())
                        .toList()),
                indexed(graph.memories().stream().map(node -> node.ref().name()).toList()));
        graph.processors().stream().filter(node -> node.ownMemory() >= 0).forEach(host -> {
            nodes.memories.putIfAbsent(host.ref().name(), host.ownMemory());
            nodes.processors.putIfAbsent(
                    graph.memories().get(host.ownMemory()).ref().name(), host.index());
        });
        return nodes;
    }

    /** The index of the processor that sends the present packet. */
    public int source(TraceReader packet) {
        return find(packet.source(), processors, "processor", packet);
    }

    /** The index of the memory that it goes to. */
    public int destination(TraceReader packet) {
        return find(packet.destination(), memories, "memory", packet);
    }

    /** Numbers stand for nodes only if each node has its own. */
    private static Map<String, Integer> indexed(List<String> names) {
        var found = new HashMap<String, Integer>();
        for (int index = 0; index < names.size(); index++) {
            Matcher numbered = NUMBERED.matcher(names.get(index));
            if (numbered.matches()) {
                found.put(numbered.group(1), index);
            }
        }
        if (found.size() < names.size()) {
            found.clear();
        }
        IntStream.range(0, names.size()).forEach(index -> found.put(names.get(index), index));
        return found;
    }

    private static int find(String name, Map<String, Integer> known, String kind, TraceReader packet) {
        Integer index = known.get(name);
        if (index == null) {
            throw packet.error(
                    "there is no " + kind + " '" + name + "'." + Hints.suggest(name, new TreeSet<>(known.keySet())));
        }
        return index;
    }
}
