package org.crosspoint.tests.booksim;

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

    /** @param length 1 or {@link #NEAR_KNEE} */
    double latency(double load, int length) {
        double latency =
                booksim.latency(run(load, length * period(configuration)).with("latency_thres=5000.0"));
        if (Double.isInfinite(latency)) {
            throw new IllegalStateException("BookSim is unstable at a load of " + load);
        }
        return latency;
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

    /** The load at which the latency has tripled, by bisection with shorter runs. */
    double knee() {
        double limit = KNEE_FACTOR * latency(UNLOADED, 1);
        double low = 0;
        double high = 1;
        while (high - low > KNEE_PRECISION * high) {
            double load = (low + high) / 2;
            // The threshold only cuts short a run that is far past the knee.
            Configuration run = run(load, period(configuration) / 2).with("latency_thres=" + Math.ceil(2 * limit));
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
