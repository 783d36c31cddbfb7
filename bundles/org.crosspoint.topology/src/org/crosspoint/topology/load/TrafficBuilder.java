package org.crosspoint.topology.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.GraphException;

/** Works out the destinations of a workload: the hot and neighbour fractions first, then its pattern. */
final class TrafficBuilder {
    private final Graph graph;
    private final Workload workload;
    private final Map<String, Integer> indexByName;
    private final double[] spread;
    private final int[] spared;
    private final List<TreeMap<Integer, Double>> extra = new ArrayList<>();

    TrafficBuilder(Graph graph, Workload workload, Map<String, Integer> indexByName) {
        this.graph = graph;
        this.workload = workload;
        this.indexByName = indexByName;
        spread = new double[graph.processors().size()];
        spared = graph.processors().stream()
                .mapToInt(node -> workload.isIncludeSelf() ? -1 : node.ownMemory())
                .toArray();
        graph.processors().forEach(node -> extra.add(new TreeMap<>()));
    }

    Traffic build() {
        switch (workload.getTraffic()) {
            case UNIFORM -> spreadEvenly();
            case MATRIX -> addFlows();
            default -> addPermutation();
        }
        int hot = workload.getHotNode() == null ? 0 : indexByName.get(Names.of(workload.getHotNode()));
        Optional<Adjacency> adjacency =
                workload.getNeighborFraction() > 0 ? Optional.of(new Adjacency(graph)) : Optional.empty();
        for (int processor = 0; processor < spread.length; processor++) {
            if (spread[processor] > 0 || !extra.get(processor).isEmpty()) {
                takeFractions(processor, hot, adjacency);
            }
        }
        return new Traffic(graph.memories().size(), spread, spared, extra);
    }

    private void spreadEvenly() {
        for (int processor = 0; processor < spread.length; processor++) {
            int candidates = graph.memories().size() - (spared[processor] < 0 ? 0 : 1);
            spread[processor] = candidates == 0 ? 0 : 1.0 / candidates;
        }
    }

    private void addFlows() {
        for (Flow flow : workload.getFlows()) {
            add(
                    indexByName.get(Names.of(flow.getSource())),
                    indexByName.get(Names.of(flow.getDestination())),
                    flow.getWeight());
        }
        for (var row : extra) {
            double total =
                    row.values().stream().mapToDouble(Double::doubleValue).sum();
            row.replaceAll((memory, weight) -> weight / total);
        }
    }

    private void addPermutation() {
        IntUnaryOperator permutation = Permutations.of(workload, graph);
        for (int processor = 0; processor < spread.length; processor++) {
            int memory = permutation.applyAsInt(processor);
            add(processor, memory, memory == spared[processor] ? 0 : 1);
        }
    }

    /** The hot node itself follows the pattern with its hot share, unless it may send to itself. */
    private void takeFractions(int processor, int hot, Optional<Adjacency> adjacency) {
        double hotShare = hot == spared[processor] ? 0 : workload.getHotFraction();
        double rest = Math.max(0, 1 - hotShare - workload.getNeighborFraction());
        spread[processor] *= rest;
        extra.get(processor).replaceAll((memory, share) -> share * rest);
        extra.get(processor).values().removeIf(share -> share == 0);
        add(processor, hot, hotShare);
        if (adjacency.isPresent()) {
            int[] neighbours = neighbouringMemories(processor, adjacency.get());
            for (int memory : neighbours) {
                add(processor, memory, workload.getNeighborFraction() / neighbours.length);
            }
        }
    }

    private int[] neighbouringMemories(int processor, Adjacency adjacency) {
        int[] memories = adjacency
                .of(processor)
                .filter(graph::isSwitch)
                .flatMap(own -> adjacency.of(own).filter(vertex -> vertex != own && graph.isSwitch(vertex)))
                .flatMap(adjacency::of)
                .filter(vertex -> vertex != processor && !graph.isSwitch(vertex))
                .map(graph::memoryAt)
                .filter(memory -> memory >= 0)
                .distinct()
                .toArray();
        if (memories.length == 0) {
            throw new GraphException(
                    graph.refAt(processor),
                    "no switch next to its own has a memory to take the neighborFraction",
                    "Set neighborFraction to 0.");
        }
        return memories;
    }

    private void add(int processor, int memory, double share) {
        if (share > 0) {
            extra.get(processor).merge(memory, share, Double::sum);
        }
    }
}
