package org.crosspoint.ui.workload;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Node;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;
import org.crosspoint.topology.Scenario;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.jdt.annotation.Nullable;

/** Who sends to whom in a workload: its flows, or what its pattern comes to. Rows are processors, columns memories. */
public final class TrafficMatrix {
    static final int MOST_FLOWS = 300_000;

    private static final MathContext WITHOUT_ROUNDING_NOISE = new MathContext(12);

    private final NetworkSession session;
    private final Workload workload;
    private final List<Processor> processors;
    private final List<Memory> memories;
    private final IntFunction<double[]> weights;
    /** Where the weights of a pattern came from; null for flows. */
    private final @Nullable Scenario origin;

    /** A cell and the weight that it is to have. */
    public record Entry(int row, int column, double weight) {}

    private TrafficMatrix(NetworkSession session, Workload workload, @Nullable Scenario origin) {
        this.session = session;
        this.workload = workload;
        this.origin = origin;
        if (origin == null) {
            processors = Networks.nodes(session.network(), Processor.class);
            memories = Networks.nodes(session.network(), Memory.class);
            weights = weightsOfFlows();
        } else {
            processors = origin.graph().processors().stream()
                    .map(node ->
                            (Processor) session.elementWithId(node.ref().id()).orElseThrow())
                    .toList();
            memories = origin.graph().memories().stream()
                    .map(node -> (Memory) session.elementWithId(node.ref().id()).orElseThrow())
                    .toList();
            weights = row -> inUnitsOfTheLeast(origin.load().traffic().row(row));
        }
    }

    /** That of the chosen workload, unless it has streams. A pattern has none until the network has been examined and found valid. */
    public static Optional<TrafficMatrix> of(NetworkSession session) {
        Workload workload = session.workload();
        if (workload == null || !workload.getStreams().isEmpty()) {
            return Optional.empty();
        }
        if (workload.getTraffic() == Pattern.MATRIX) {
            return Optional.of(new TrafficMatrix(session, workload, null));
        }
        return Optional.ofNullable(session.scenario()).map(scenario -> new TrafficMatrix(session, workload, scenario));
    }

    public List<Processor> processors() {
        return processors;
    }

    public List<Memory> memories() {
        return memories;
    }

    public boolean isPattern() {
        return origin != null;
    }

    /** A new array of one processor's weights, which count relative to each other. */
    public double[] weights(int row) {
        return weights.apply(row);
    }

    /** A new array of one processor's weights, scaled to add up to 1 unless all are 0. */
    public double[] shares(int row) {
        double[] shares = weights(row);
        double total = DoubleStream.of(shares).sum();
        Arrays.setAll(shares, column -> total > 0 ? shares[column] / total : 0);
        return shares;
    }

    /** Sets cells, as one step that can be undone. A pattern first becomes the matrix that it stands for. */
    public void set(List<Entry> entries) {
        requireEditable();
        List<Entry> all = new ArrayList<>(isPattern() ? filledCells() : List.of());
        all.addAll(entries);
        Limits.require(all.stream().filter(entry -> entry.weight() > 0).count(), MOST_FLOWS, "flows");
        session.edit("Edit the traffic matrix", () -> {
            if (isPattern()) {
                workload.setTraffic(Pattern.MATRIX);
                SetAside.of(workload).foldFractions();
                workload.getFlows().clear();
            }
            write(all);
        });
    }

    /** Whether {@link #set} can turn this pattern into flows. */
    boolean canBecomeFlows() {
        return session.overrides().isEmpty() && (long) processors.size() * memories.size() <= MOST_FLOWS;
    }

    private void requireEditable() {
        if (isPattern() && !session.overrides().isEmpty()) {
            throw new InputException("This is the traffic of a preview. Go back to the file's values to edit it.");
        }
        if (isPattern() && origin != session.scenario()) {
            throw new InputException("The traffic is being worked out afresh. Try again in a moment.");
        }
    }

    private List<Entry> filledCells() {
        var cells = new ArrayList<Entry>();
        for (int row = 0; row < processors.size(); row++) {
            double[] line = weights(row);
            for (int column = 0; column < line.length; column++) {
                if (line[column] > 0) {
                    cells.add(new Entry(row, column, line[column]));
                }
            }
            if (cells.size() > MOST_FLOWS) {
                throw new InputException(
                        "This pattern has too many flows to edit one by one. Set the traffic to matrix, which starts empty.");
            }
        }
        return cells;
    }

    private void write(List<Entry> entries) {
        Map<List<Node>, Double> wanted = new LinkedHashMap<>();
        entries.forEach(entry ->
                wanted.put(List.of(processors.get(entry.row()), memories.get(entry.column())), entry.weight()));
        Set<List<Node>> written = new HashSet<>();
        Set<Flow> dropped = new HashSet<>();
        for (Flow flow : workload.getFlows()) {
            List<Node> ends = Arrays.asList(flow.getSource(), flow.getDestination());
            Double weight = wanted.get(ends);
            if (weight != null && weight > 0 && written.add(ends)) {
                flow.setWeight(weight);
            } else if (weight != null) {
                dropped.add(flow);
            }
        }
        workload.getFlows().removeAll(dropped);
        workload.getFlows()
                .addAll(wanted.entrySet().stream()
                        .filter(cell -> cell.getValue() > 0 && !written.contains(cell.getKey()))
                        .map(cell -> flow(cell.getKey(), cell.getValue()))
                        .toList());
    }

    private static Flow flow(List<Node> ends, double weight) {
        Flow flow = XpnetFactory.eINSTANCE.createFlow();
        flow.setSource((Processor) ends.get(0));
        flow.setDestination((Memory) ends.get(1));
        flow.setWeight(weight);
        return flow;
    }

    private IntFunction<double[]> weightsOfFlows() {
        Map<Memory, Integer> columns = new HashMap<>();
        memories.forEach(memory -> columns.put(memory, columns.size()));
        Map<Processor, List<Flow>> bySource = new HashMap<>();
        workload.getFlows().stream()
                .filter(flow -> columns.containsKey(flow.getDestination()))
                .forEach(flow -> bySource.computeIfAbsent(flow.getSource(), source -> new ArrayList<>())
                        .add(flow));
        return row -> {
            double[] line = new double[memories.size()];
            for (Flow flow : bySource.getOrDefault(processors.get(row), List.of())) {
                Integer column = columns.get(flow.getDestination());
                if (column != null) {
                    line[column] += flow.getWeight();
                }
            }
            return line;
        };
    }

    /** Uniform traffic then reads as ones, beside which a typed 2 means twice as much. */
    private static double[] inUnitsOfTheLeast(double[] probabilities) {
        double least =
                DoubleStream.of(probabilities).filter(share -> share > 0).min().orElse(1);
        return DoubleStream.of(probabilities)
                .map(share -> share == 0 || share == least
                        ? share / least
                        : new BigDecimal(share / least, WITHOUT_ROUNDING_NOISE).doubleValue())
                .toArray();
    }
}
