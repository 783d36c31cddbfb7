package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.model.Element;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.graph.ProcessorNode;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.TransactionType;

/** The settings that turn what BookSim will run, its twin, back into the model that was exported. */
final class Differences {
    /** Shares that differ by less than this differ by rounding alone. */
    private static final double ROUNDING = 1e-12;

    private final Network network;
    private final Workload workload;
    private final Scenario scenario;
    private final Network twin;
    private final Graph graph;
    private final Graph twinGraph;
    private final List<Setting> found = new ArrayList<>();

    private Differences(Network network, Workload workload, Scenario scenario, Network twin) {
        this.network = network;
        this.workload = workload;
        this.scenario = scenario;
        this.twin = twin;
        graph = scenario.graph();
        twinGraph = Graph.of(twin);
    }

    /** The twin must have the model's vertices and links, in the same order. */
    static List<Setting> between(Network network, Workload workload, Scenario scenario, Network twin) {
        var differences = new Differences(network, workload, scenario, twin);
        differences.compareHardware();
        differences.compareWorkloads();
        return differences.found;
    }

    private void compareHardware() {
        Map<String, String> own = ModelSettings.of(network);
        Map<String, String> theirs = ModelSettings.of(twin);
        if (graph.links().stream().allMatch(link -> link.virtualChannels() == twin.getVirtualChannels())) {
            own.remove("nodeChannels");
        }
        if (IntStream.range(0, graph.processors().size()).noneMatch(this::sendsToItself)) {
            own.remove("localAccess");
        }
        compare("", own, theirs);
        Map<String, Element> elements = Networks.byName(network);
        Map<String, Element> twins = Networks.byName(twin);
        BiConsumer<ElementRef, ElementRef> pair = (ref, twinRef) -> {
            Map<String, String> values = ModelSettings.of(elements.get(ref.name()));
            values.remove("number");
            compare(twinRef.name() + ".", values, ModelSettings.of(twins.get(twinRef.name())));
        };
        graph.processors().forEach(node -> pair.accept(node.ref(), twinGraph.refAt(node.index())));
        graph.memories().forEach(node -> pair.accept(node.ref(), twinOf(node).ref()));
        graph.switches().forEach(node -> pair.accept(node.ref(), twinGraph.refAt(node.vertex())));
        graph.links()
                .forEach(link -> pair.accept(
                        link.ref(), twinGraph.links().get(link.index()).ref()));
    }

    private boolean sendsToItself(int processor) {
        int own = graph.processors().get(processor).ownMemory();
        return own >= 0 && scenario.load().traffic().probability(processor, own) > 0;
    }

    private MemoryNode twinOf(MemoryNode memory) {
        return twinGraph.memories().get(twinGraph.memoryAt(memory.vertex()));
    }

    private void compareWorkloads() {
        Workload twinWorkload = Networks.workload(twin, null);
        Map<String, String> own = ModelSettings.ofWorkload(workload);
        Map<String, String> theirs = ModelSettings.ofWorkload(twinWorkload);
        if (sameMix(Load.of(twinWorkload, twinGraph).transactions())) {
            own.remove("transactions");
        }
        own.put("hotNode", workload.getHotNode() == null ? "" : hotNodeInTwin());
        if (workload.getHotNode() == null
                && twinWorkload.getHotNode()
                        == Networks.nodes(twin, Memory.class).get(0)) {
            own.remove("hotNode");
        }
        if (graph.processors().stream().allMatch(node -> node.ownMemory() < 0)) {
            own.remove("includeSelf");
        }
        String flows = ModelSettings.flowsText(network, workload);
        // Every BookSim node both sends and receives, so a pattern over other nodes must be spelled out.
        if (twinGraph.processors().size() != graph.processors().size()
                || twinGraph.memories().size() != graph.memories().size()) {
            own.putAll(Map.of("traffic", "matrix", "hotFraction", "0", "neighborFraction", "0", "hotNode", ""));
            own.put("includeSelf", "false");
            flows = everyFlow();
        }
        compare("", own, theirs);
        compare(
                "",
                Map.of(ModelSettings.FLOWS, flows),
                Map.of(ModelSettings.FLOWS, ModelSettings.flowsText(twin, twinWorkload)));
        List<Processor> processors = Networks.nodes(network, Processor.class);
        for (SourceOverride override : workload.getOverrides()) {
            String name =
                    twinGraph.refAt(processors.indexOf(override.getProcessor())).name();
            compare(name + ".", ModelSettings.given(ModelSettings.of(override)), Map.of());
        }
    }

    private String hotNodeInTwin() {
        int index = Networks.nodes(network, Memory.class).indexOf(workload.getHotNode());
        return twinOf(graph.memories().get(index)).ref().name();
    }

    private boolean sameMix(List<TransactionType> theirs) {
        List<TransactionType> own = scenario.load().transactions();
        return own.size() == theirs.size()
                && IntStream.range(0, own.size()).allMatch(i -> {
                    TransactionType type = theirs.get(i);
                    double share = own.get(i).probability();
                    return Math.abs(share - type.probability()) < ROUNDING
                            && own.get(i)
                                    .equals(new TransactionType(
                                            share, type.requestFlits(), type.replyFlits(), type.memoryTime()));
                });
    }

    private String everyFlow() {
        var flows = new StringJoiner(" ");
        for (ProcessorNode processor : graph.processors()) {
            double[] row = scenario.load().traffic().row(processor.index());
            graph.memories().stream()
                    .filter(memory -> row[memory.index()] > 0)
                    .forEach(memory -> flows.add(ModelSettings.flowText(
                            processor.index(), twinOf(memory).index(), row[memory.index()])));
        }
        return flows.toString();
    }

    private void compare(String prefix, Map<String, String> own, Map<String, String> theirs) {
        own.forEach((name, value) -> {
            if (!value.equals(theirs.getOrDefault(name, ""))) {
                found.add(new Setting(prefix + name, value));
            }
        });
    }
}
