package org.crosspoint.exchange.booksim;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Networks;

/** The traffic pattern of a configuration. One that has no name here becomes a matrix. */
final class PatternReader {
    static final Map<String, Pattern> NAMED = Map.of(
            "uniform", Pattern.UNIFORM,
            "transpose", Pattern.TRANSPOSE,
            "bitrev", Pattern.BIT_REVERSAL,
            "bitcomp", Pattern.BIT_COMPLEMENT,
            "shuffle", Pattern.SHUFFLE);

    private static final String KEY = "traffic";

    private final Configuration configuration;
    private final Network network;
    private final Workload workload;
    private final Notes notes;
    private final List<Processor> processors;
    private final List<Memory> memories;
    private final boolean grid;

    PatternReader(Configuration configuration, Network network, Notes notes) {
        this.configuration = configuration;
        this.network = network;
        this.notes = notes;
        workload = Networks.workload(network, null);
        processors = Networks.nodes(network, Processor.class);
        memories = Networks.nodes(network, Memory.class);
        grid = Networks.nodes(network, Switch.class).get(0).getCoordinates().size() > 1;
    }

    void read() {
        String value = configuration.word(KEY, "uniform");
        String name = value.split("\\(", 2)[0];
        String inside = value.substring(name.length()).replaceAll("^\\(|\\)$", "");
        // Without braces BookSim reads one number and passes over the rest.
        List<String> arguments = inside.isEmpty()
                ? List.of()
                : configuration.itemsIn(KEY, inside.startsWith("{") ? inside : inside.split(",", 2)[0]);
        int count = processors.size();
        if (NAMED.containsKey(name)) {
            workload.setTraffic(NAMED.get(name));
        } else if (name.equals("hotspot")) {
            hotspots(arguments);
        } else if (name.equals("background") && !arguments.isEmpty()) {
            double[] weights = DoubleStream.generate(() -> 1).limit(count).toArray();
            nodesIn(arguments.get(0)).forEach(node -> weights[node] = 0);
            weighted(weights);
        } else if (name.equals("tornado") || name.equals("neighbor")) {
            shiftDigits(name, arguments);
        } else if (name.equals("diagonal")) {
            permute(node -> node, 2);
            permute(node -> (node + 1) % count, 1);
        } else if (name.equals("asymmetric") && count > 1) {
            permute(node -> node % (count / 2), 1);
            permute(node -> node % (count / 2) + count / 2, 1);
        } else {
            notes.add("traffic = " + value + " has no counterpart, so the traffic is uniform. Import a CSV matrix to"
                    + " replace it.");
        }
        if (grid && dependsOnDimensionOrder(name)) {
            TopologyReader.routeLowestDigitFirst(network, notes);
        } else if (grid) {
            notes.add(
                    "Routes correct the highest digit first, and BookSim's the lowest. Under this traffic that mirrors"
                            + " the links' figures and changes no mean.");
        }
    }

    private boolean dependsOnDimensionOrder(String name) {
        if (workload.getHotFraction() > 0) {
            return memories.indexOf(workload.getHotNode()) > 0;
        }
        int dimensions =
                Networks.nodes(network, Switch.class).get(0).getCoordinates().size();
        return workload.getTraffic() == Pattern.SHUFFLE
                || workload.getTraffic() == Pattern.TRANSPOSE && dimensions % 2 == 1
                || workload.getTraffic() == Pattern.MATRIX && !name.equals("neighbor");
    }

    private void hotspots(List<String> arguments) {
        if (arguments.isEmpty()) {
            throw configuration.error(KEY, "= hotspot lets BookSim pick a node at random. Name one, as in hotspot(0).");
        }
        List<Integer> nodes = nodesIn(arguments.get(0));
        List<String> rates = arguments.size() > 1 ? configuration.itemsIn(KEY, arguments.get(1)) : List.of("1");
        double[] weights = new double[memories.size()];
        for (int i = 0; i < nodes.size(); i++) {
            // BookSim does not look at the weight of a lone hot spot.
            weights[nodes.get(i)] +=
                    nodes.size() == 1 ? 1 : configuration.wholeIn(KEY, rates.get(Math.min(i, rates.size() - 1)), 1);
        }
        notes.addIf(
                nodes.size() == 1,
                "As in BookSim, all traffic goes to node " + nodes.get(0) + ". Several hot spots are written"
                        + " hotspot({{0,1},{3,1}}), nodes and then weights.");
        weighted(weights);
    }

    private List<Integer> nodesIn(String list) {
        List<Integer> nodes = configuration.itemsIn(KEY, list).stream()
                .map(item -> configuration.wholeIn(KEY, item, 0))
                .toList();
        if (Collections.max(nodes) >= memories.size()) {
            throw configuration.error(
                    KEY, "names node " + Collections.max(nodes) + ", but the last is " + (memories.size() - 1) + ".");
        }
        return nodes;
    }

    /** Every processor sends with the same weights. One node that stands out of an even spread is a hot node. */
    private void weighted(double[] weights) {
        double least = Arrays.stream(weights).min().orElseThrow();
        int[] above = IntStream.range(0, weights.length)
                .filter(node -> weights[node] > least)
                .toArray();
        if (above.length == 1) {
            workload.setHotNode(memories.get(above[0]));
            workload.setHotFraction(
                    (weights[above[0]] - least) / Arrays.stream(weights).sum());
        } else if (above.length > 1) {
            IntStream.range(0, weights.length)
                    .filter(memory -> weights[memory] > 0)
                    .forEach(memory -> permute(node -> memory, weights[memory]));
        } else if (least == 0) {
            throw configuration.error(KEY, "leaves no node to send to.");
        }
    }

    private void shiftDigits(String name, List<String> arguments) {
        boolean onGrid =
                !Networks.nodes(network, Switch.class).get(0).getCoordinates().isEmpty();
        if (name.equals("tornado") && onGrid && arguments.isEmpty()) {
            workload.setTraffic(Pattern.TORNADO);
            return;
        }
        int radix =
                arguments.isEmpty() ? configuration.whole("k", 8, 2) : configuration.wholeIn(KEY, arguments.get(0), 2);
        int digits =
                arguments.size() < 2 ? configuration.whole("n", 2, 1) : configuration.wholeIn(KEY, arguments.get(1), 1);
        if (Math.pow(radix, digits) != processors.size()) {
            throw configuration.error(KEY, "= " + name + " needs k^n nodes, but there are " + processors.size() + ".");
        }
        int shift = name.equals("tornado") ? (radix + 1) / 2 - 1 : 1;
        permute(
                node -> {
                    int target = 0;
                    for (int weight = 1; weight < processors.size(); weight *= radix) {
                        target += weight * ((node / weight + shift) % radix);
                    }
                    return target;
                },
                1);
    }

    private void permute(IntUnaryOperator destination, double weight) {
        workload.setTraffic(Pattern.MATRIX);
        workload.setIncludeSelf(false);
        configuration.input().doAt(configuration.line(KEY), () -> {
            for (int node = 0; node < processors.size(); node++) {
                ModelSettings.addFlow(
                        workload, processors.get(node), memories.get(destination.applyAsInt(node)), weight);
            }
        });
    }
}
