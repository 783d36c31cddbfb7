package org.crosspoint.tests.booksim;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.crosspoint.tests.booksim.SetUp.Point;

/** Measures points on BookSim's curve of latency against load. Loads are in flits per node per cycle. */
record Curve(BookSim booksim, Configuration configuration) {
    private static final double UNLOADED = 0.005;
    private static final double KNEE_FACTOR = 3;
    private static final double KNEE_PRECISION = 0.03;

    /** The cycles of a period, times the nodes, for packets of one flit. */
    private static final int NODE_CYCLES = 40_000;

    private static final int SHORTEST_PERIOD = 2000;

    /** Queues swing more slowly near the knee, where a run is this many times as long. */
    static final int NEAR_KNEE = 3;

    /** @param length of its runs in periods: 1, or more near the knee */
    double latency(double load, int length) {
        return Collections.max(latencies(load, length));
    }

    /** The same for each class. */
    List<Double> latencies(double load, int length) {
        List<Double> latencies =
                booksim.latencies(run(load, length * period(configuration)).with("latency_thres=5000.0"));
        if (latencies.get(0).isInfinite()) {
            throw new IllegalStateException("BookSim is unstable at a load of " + load);
        }
        return latencies;
    }

    /** What it carries when each node offers a flit in every cycle; empty if it deadlocks. */
    OptionalDouble overloadThroughput() {
        return booksim.throughput(run(1, period(configuration)).with("sim_type=throughput"));
    }

    /** The latencies at rising loads, of which the last is near the knee. */
    List<Point> points(double... loads) {
        return IntStream.range(0, loads.length)
                .mapToObj(i -> new Point(loads[i], latency(loads[i], i == loads.length - 1 ? NEAR_KNEE : 1)))
                .toList();
    }

    /** The load at which the latency of the slowest class has tripled, by bisection with shorter runs. */
    double knee() {
        return knee(period(configuration) / 2, KNEE_PRECISION);
    }

    /** The same from runs of a given period, to within a share of its value. */
    double knee(int period, double precision) {
        double limit = KNEE_FACTOR * latency(UNLOADED, 1);
        double low = 0;
        double high = 1;
        while (high - low > precision * high) {
            double load = (low + high) / 2;
            // The threshold only cuts short a run that is far past the knee.
            Configuration run = run(load, period).with("latency_thres=" + Math.ceil(2 * limit));
            if (booksim.latency(run) < limit) {
                low = load;
            } else {
                high = load;
            }
        }
        return (low + high) / 2;
    }

    /** One period of warm-up, and three that are measured. */
    private Configuration run(double load, int period) {
        return configuration.at(load).with("warmup_periods=1 max_samples=4 sample_period=" + period);
    }

    static int period(Configuration configuration) {
        return Math.max(
                SHORTEST_PERIOD, (int) (NODE_CYCLES * Math.sqrt(configuration.flits()) / configuration.nodes()));
    }
}
