package org.crosspoint.tests.booksim;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.crosspoint.tests.booksim.SetUp.Point;

/**
 * The simulator's relative differences from BookSim on one set-up.
 *
 * @param latencies one for each load that was simulated
 * @param throughput under overload; empty if BookSim deadlocked
 */
record Agreement(SetUp setUp, List<Double> latencies, OptionalDouble throughput) {
    static final double LATENCY_TARGET = 0.05;
    static final double THROUGHPUT_TARGET = 0.1;

    /** At every load, with runs at least as long as BookSim's. */
    static Agreement measure(SetUp setUp) {
        return of(setUp, setUp.points(), 20, 5);
    }

    /** At the highest load, where the two differ most, with short runs. */
    static Agreement check(SetUp setUp) {
        return of(
                setUp,
                setUp.points().subList(setUp.points().size() - 1, setUp.points().size()),
                5,
                3);
    }

    private static Agreement of(SetUp setUp, List<Point> points, int latencyPeriods, int overloadPeriods) {
        Configuration configuration = Configuration.of(setUp.statements());
        long period = Curve.period(configuration);
        return new Agreement(
                setUp,
                points.stream()
                        .map(point -> Simulated.latency(configuration.at(point.load()), latencyPeriods * period)
                                        / point.latency()
                                - 1)
                        .toList(),
                setUp.throughput().stream()
                        .map(carried ->
                                Simulated.overloadThroughput(configuration, overloadPeriods * period) / carried - 1)
                        .findFirst());
    }

    /** The difference of greatest size. */
    double latency() {
        return latencies.stream().max(Comparator.comparingDouble(Math::abs)).orElseThrow();
    }

    boolean meetsTargets() {
        return Math.abs(latency()) <= LATENCY_TARGET && Math.abs(throughput.orElse(0)) <= THROUGHPUT_TARGET;
    }

    @Override
    public String toString() {
        String overloaded = throughput.isEmpty() ? "" : ", throughput " + percent(throughput.getAsDouble());
        return "`" + setUp.statements() + "`: latency " + percent(latency()) + overloaded;
    }

    static String percent(double error) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * error);
    }
}
