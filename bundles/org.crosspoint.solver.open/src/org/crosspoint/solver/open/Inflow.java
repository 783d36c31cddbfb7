package org.crosspoint.solver.open;

import java.util.Arrays;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;

/**
 * The requests of some senders at each memory. Arrays are by memory.
 *
 * @param flow per cycle
 * @param direct those that do not come through the network
 * @param squares the sum over the senders of the square of each one's flow
 * @param weighted the same with the weights of {@link Rates#weight}
 */
record Inflow(double[] flow, double[] direct, double[] squares, double[] weighted) {
    static final Inflow NONE = new Inflow(new double[0], new double[0], new double[0], new double[0]);

    static Inflow of(Graph graph, Senders senders, Rates rates) {
        int count = graph.memories().size();
        var inflow = new Inflow(new double[count], new double[count], new double[count], new double[count]);
        double[] weights = new double[senders.count()];
        Arrays.setAll(weights, rates::weight);
        for (MemoryNode node : graph.memories()) {
            int memory = node.index();
            double[] column = senders.pattern().column(memory);
            for (int sender = 0; sender < column.length; sender++) {
                double flow = column[sender] * rates.perCycle()[sender];
                inflow.flow[memory] += flow;
                inflow.squares[memory] += flow * flow;
                inflow.weighted[memory] += flow * flow * weights[sender];
            }
            int host = Arrays.binarySearch(senders.processors(), node.vertex());
            if (host >= 0 && column.length > 0 && graph.isDirect(node.vertex(), memory)) {
                inflow.direct[memory] = column[host] * rates.perCycle()[host];
            }
        }
        return inflow;
    }

    /** That of open senders with every rate multiplied. */
    Inflow times(double factor) {
        return new Inflow(
                scaled(flow, factor),
                scaled(direct, factor),
                scaled(squares, factor * factor),
                scaled(weighted, factor));
    }

    private static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            scaled[i] = factor * values[i];
        }
        return scaled;
    }
}
