package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Numbers;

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
    private final Workload workload;
    private final Notes notes;
    private final List<Processor> processors;
    private final List<Memory> memories;
    private final int count;

    PatternReader(Configuration configuration, Network network) {
        this.configuration = configuration;
        notes = configuration.notes().ofWorkload();
        workload = Networks.workload(network, null);
        processors = Networks.nodes(network, Processor.class);
        memories = Networks.nodes(network, Memory.class);
        count = processors.size();
    }

    void read() {
        String value = configuration.word(KEY);
        String name = value.split("\\(", 2)[0];
        String inside = value.substring(name.length()).replaceAll("^\\(|\\)$", "");
        // Without braces BookSim reads one number and passes over the rest.
        List<String> arguments = inside.isEmpty()
                ? List.of()
                : configuration.itemsIn(KEY, inside.startsWith("{") ? inside : inside.split(",", 2)[0]);
        notes.addIf(
                !inside.startsWith("{") && inside.contains(","),
                "As in BookSim, only the first argument of " + value + " counts. Several are written " + name + "({"
                        + inside + "}).");
        switch (name) {
            case "uniform" -> workload.setTraffic(Pattern.UNIFORM);
            case "transpose", "bitrev", "bitcomp", "shuffle" -> permuteBits(name);
            case "tornado", "neighbor" -> shiftDigits(name, arguments);
            case "hotspot" -> hotspots(arguments.isEmpty() ? List.of("-1") : arguments);
            case "background" -> background(arguments);
            case "randperm" -> permuteAtRandom(arguments);
            case "diagonal" -> {
                send(node -> node, 2);
                send(node -> (node + 1) % count, 1);
            }
            case "asymmetric" -> {
                require(count > 1, name, "two nodes or more");
                sendEvenly(2, (node, half) -> node % (count / 2) + half * (count / 2));
            }
            case "taper64" -> taper();
            case "bad_dragon" -> toNextGroup(arguments);
            case "badperm_yarc" -> toOneColumn(arguments);
            default ->
                notes.keepIf(
                        !configuration.isOverridden(KEY),
                        configuration.quote(KEY) + " is not one of BookSim 2's patterns, so uniform traffic is assumed."
                                + " Import a CSV matrix to replace it.");
        }
    }

    private void permuteBits(String name) {
        boolean bits = Integer.bitCount(count) == 1;
        if (name.equals("transpose")) {
            require(Math.sqrt(count) % 1 == 0, name, "a square number of nodes");
            notes.addIf(!bits, "BookSim transposes only a power of 4 of nodes; here they are taken as a square.");
        } else {
            require(bits, name, "a power of two of nodes");
        }
        workload.setTraffic(NAMED.get(name));
    }

    private void background(List<String> arguments) {
        if (arguments.isEmpty()) {
            throw configuration.error(KEY, "= background needs the nodes to leave out, as in background({{0,1}}).");
        }
        double[] weights = DoubleStream.generate(() -> 1).limit(count).toArray();
        nodesIn(arguments.get(0), 0).forEach(node -> weights[node] = 0);
        weighted(weights);
    }

    /** Each node in turn draws its sender from those that are left. */
    private void permuteAtRandom(List<String> arguments) {
        String seed = arguments.isEmpty() ? configuration.word("perm_seed") : arguments.get(0);
        boolean byClock = arguments.isEmpty() && seed.equals("time");
        notes.keepIf(
                byClock, "With perm_seed = time, each BookSim run has another permutation. This is that of seed 0.");
        String key = arguments.isEmpty() ? "perm_seed" : KEY;
        var random = new LaggedFibonacci(byClock ? 0 : configuration.wholeIn(key, seed, Integer.MIN_VALUE));
        var senders = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        int[] destination = new int[count];
        for (int node = 0; node < count; node++) {
            destination[senders.remove(random.below(senders.size()))] = node;
        }
        send(node -> destination[node], 1);
    }

    /** Half of the traffic stays within three by three nodes of an 8 by 8 grid, and half goes anywhere. */
    private void taper() {
        require(count == 64, "taper64", "64 nodes");
        IntStream.range(0, 9).forEach(near -> send(node -> (node + 8 * (near / 3 - 1) + near % 3 - 1 + 64) % 64, 64));
        IntStream.range(0, 64).forEach(anywhere -> send(node -> anywhere, 9));
    }

    /** The worst case of a balanced dragonfly. */
    private void toNextGroup(List<String> arguments) {
        double size = 2 * Math.pow(argument(arguments, 0, "k"), 2);
        require(size <= count, "bad_dragon", "a group of 2k^2 nodes or more");
        int group = (int) size;
        sendEvenly(group, (node, place) -> ((node / group + 1) * group + place) % count);
    }

    /** With the nodes in a square, each row sends to the column of its own number. */
    private void toOneColumn(List<String> arguments) {
        int side = side(arguments);
        require(
                (side - 1L) * side + (count - 1) / side < count,
                "badperm_yarc",
                "at least (k * xr)^2 nodes, " + (long) side * side + " here");
        sendEvenly(side, (node, row) -> row * side + node / side);
    }

    private void hotspots(List<String> arguments) {
        // A negative node is one that BookSim draws, before its seed is set and so always the same.
        var random = new LaggedFibonacci(LaggedFibonacci.UNSEEDED);
        List<Integer> nodes = nodesIn(arguments.get(0), Integer.MIN_VALUE).stream()
                .map(node -> node < 0 ? random.below(count) : node)
                .toList();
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

    private List<Integer> nodesIn(String list, int least) {
        List<Integer> nodes = configuration.itemsIn(KEY, list).stream()
                .map(item -> configuration.wholeIn(KEY, item, least))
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
                    .forEach(memory -> send(node -> memory, weights[memory]));
        } else if (least == 0) {
            throw configuration.error(KEY, "leaves no node to send to.");
        }
    }

    private void shiftDigits(String name, List<String> arguments) {
        int radix = side(arguments);
        int digits = argument(arguments, 1, "n");
        double reached = Math.pow(radix, digits);
        require(reached <= count, name, "(k * xr)^n nodes, " + Numbers.brief(reached) + " here");
        notes.addIf(
                reached < count,
                "As in BookSim, " + name + " sends only to the first " + (int) reached
                        + " nodes, which is (k * xr)^n.");
        boolean grid = List.of(Topology.MESH, Topology.TORUS).contains(Topology.of(configuration));
        if (name.equals("tornado") && grid && reached == count && radix == configuration.whole("k", 2)) {
            workload.setTraffic(Pattern.TORNADO);
            return;
        }
        int shift = name.equals("tornado") ? (radix + 1) / 2 - 1 : 1;
        send(
                node -> {
                    int target = 0;
                    for (int weight = 1; weight < reached; weight *= radix) {
                        target += weight * ((node / weight + shift) % radix);
                    }
                    return target;
                },
                1);
    }

    /** The nodes along one side of a chip: k routers with xr nodes each. */
    private int side(List<String> arguments) {
        return (int) Math.min(Integer.MAX_VALUE, (long) argument(arguments, 0, "k") * argument(arguments, 2, "xr"));
    }

    /** An argument of the pattern, or else the key that stands in for it. */
    private int argument(List<String> arguments, int position, String key) {
        return position < arguments.size()
                ? configuration.wholeIn(KEY, arguments.get(position), 1)
                : configuration.whole(key, 1);
    }

    private void require(boolean holds, String name, String need) {
        if (!holds) {
            throw configuration.error(KEY, "= " + name + " needs " + need + ", but there are " + count + ".");
        }
    }

    private void sendEvenly(int choices, IntBinaryOperator destination) {
        IntStream.range(0, choices).forEach(choice -> send(node -> destination.applyAsInt(node, choice), 1));
    }

    private void send(IntUnaryOperator destination, double weight) {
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
