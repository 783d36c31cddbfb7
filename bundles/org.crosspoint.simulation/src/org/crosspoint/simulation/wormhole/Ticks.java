package org.crosspoint.simulation.wormhole;

import java.util.stream.DoubleStream;
import org.crosspoint.model.value.Limits;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/**
 * How finely a network with several widths or clocks is simulated: in the fewest ticks to a cycle that make every delay
 * whole, or else in those that come nearest.
 *
 * @param error the most by which a delay is rounded, in cycles
 */
record Ticks(int perCycle, double error) {
    static final double ROUNDING = 1e-9;

    /** More are taken only for links and switches that are faster still. */
    private static final int USUAL_MOST = 24;

    private static final int MOST = 256;
    private static final int MOST_IN_A_DELAY = 1 << 22;

    static Ticks of(Graph graph) {
        var delays = new Delays(graph);
        double[] times = delays.all().toArray();
        double[] periods = graph.links().stream()
                .flatMapToDouble(link -> DoubleStream.of(1, delays.speedup(link.from()), delays.speedup(link.to()))
                        .map(speedup -> 1 / (link.bandwidth() * speedup)))
                .distinct()
                .toArray();
        double shortest = DoubleStream.concat(DoubleStream.of(times), DoubleStream.of(periods))
                .filter(time -> time > 0)
                .reduce(1, Math::min);
        int fewest = (int) Math.min(MOST, Math.ceil(1 / shortest - ROUNDING));
        int best = fewest;
        double leastError = Double.POSITIVE_INFINITY;
        for (int ticks = fewest; ticks <= Math.max(USUAL_MOST, fewest); ticks++) {
            double error = Math.max(errorOf(times, ticks), errorOf(periods, ticks));
            if (error < leastError - ROUNDING) {
                leastError = error;
                best = ticks;
            }
        }
        Limits.require(
                DoubleStream.of(times).max().orElse(0) * best,
                MOST_IN_A_DELAY,
                "steps of 1/" + best + " cycle in the longest delay of a link or switch");
        return new Ticks(best, errorOf(times, best));
    }

    /** Whether anything departs from the network's width and clock. */
    static boolean areNeeded(Graph graph) {
        return !graph.links().stream().map(Edge::speed).allMatch(speed -> speed.isOrdinary())
                || graph.switches().stream().anyMatch(node -> node.clock() != 1);
    }

    int in(double cycles) {
        return cycles == 0 ? 0 : (int) Math.max(1, Math.round(cycles * perCycle));
    }

    private static double errorOf(double[] times, int ticks) {
        return DoubleStream.of(times)
                .map(time -> Math.abs(time * ticks - Math.rint(time * ticks)) / ticks)
                .max()
                .orElse(0);
    }
}
