package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crosspoint.analysis.result.Distribution;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Single queues against their textbook formulas. */
class QueueingTheoryTest {
    private static final String ONE_QUEUE = "crossbar processors=1 memories=1 ";
    private static final String ONE_LINK = ONE_QUEUE + "linkLatency=1 transactions=1:1:0:0 ";

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 1, 4})
    void aLinkWaitsAsPollaczekAndKhinchineSay(double scv) {
        Result result = Runs.simulate(ONE_LINK + "rate=0.5 linkScv=" + scv, "precision=0.02");
        Figures link = result.elementNamed("S0-M0").orElseThrow().figures();
        double waiting = 0.5 * (1 + scv) / (2 * (1 - 0.5));
        assertNear(waiting, link, Metrics.WAITING_TIME);
        assertNear(0.5 * (waiting + 1), link, Metrics.QUEUE_LENGTH);
        assertNear(0.5, link, Metrics.UTILIZATION);
    }

    @Test
    void theTimeInAnExponentialQueueIsExponential() {
        Result result = Runs.simulate(ONE_LINK + "rate=0.5 linkScv=1", "");
        assertNear(2, result.summary(), Metrics.LATENCY_STD_DEV);
        assertNear(2 * Math.log(2), result.summary(), Metrics.LATENCY_P50);
        assertNear(2 * Math.log(100), result.summary(), Metrics.LATENCY_P99);
        List<Distribution.Point> points = result.distributions().get(0).points().get();
        Distribution.Point point = points.get(10);
        assertEquals(0.5 * Math.exp(-0.5 * point.value()), point.height(), 0.01);
        assertEquals(1, points.get(points.size() - 1).cumulative(), 0.002);
    }

    /** D/M/1 at half load: the time is 1 / (1 - s), where s = exp(-2 (1 - s)) = 0.203188. */
    @Test
    void regularArrivalsWaitLess() {
        Result result = Runs.simulate(ONE_LINK + "rate=0.5 linkScv=1 arrivalScv=0", "");
        assertNear(1 / (1 - 0.203188), result.summary(), Metrics.LATENCY);
    }

    /** With one trial a cycle and messages of L flits, the wait is p L (L - 1) / (2 (1 - p L)). */
    @ParameterizedTest
    @ValueSource(strings = {"1", "4", "unlimited"})
    void aWormholeSourceIsADiscreteQueue(String depth) {
        Result result = Runs.simulate("line rate=0.1 transactions=1:6:0:0 bufferDepth=" + depth, "precision=0.02");
        assertNear(9 + 0.1 * 6 * 5 / (2 * 0.4), result.summary(), Metrics.LATENCY);
    }

    /** Erlang's loss formula holds for any service time. */
    @Test
    void aMemoryWithNoQueueLosesAsErlangSays() {
        Result result = Runs.simulate(ONE_QUEUE + "rate=0.5 queueCapacity=0 transactions=1:1:0:3", "");
        assertNear(1.5 / 2.5, result.summary(), Metrics.REJECT_PROBABILITY);
        assertNear(0.5 / 2.5, result.summary(), Metrics.THROUGHPUT);
    }

    @Test
    void retryingAtOnceIsAnUnlimitedQueue() {
        Result result = Runs.simulate(ONE_QUEUE + "rate=0.5 queueCapacity=0 retryDelay=0 transactions=1:1:0:1", "");
        assertNear(1.5, result.summary(), Metrics.LATENCY);
    }

    /** The value is from a separate simulator, good to 0.006. */
    @Test
    void rejectedRequestsReturnAfterTheirDelay() {
        Result result = Runs.simulate(
                "crossbar rate=0.157895 queueCapacity=1 retryDelay=10 transactions=0.4:1:0:1,0.3:1:0:2,0.3:1:0:3", "");
        assertNear(2.77026, result.summary(), Metrics.LATENCY);
        assertNear(0.3, result.summary(), Metrics.MEMORY_UTILIZATION);
    }

    @Test
    void requestsWithProcessorsOfTheirOwnDoNotWaitForEachOther() {
        String line = ONE_QUEUE + "outstanding=5 thinkTime=6 sourceDelay=2 transactions=1:1:0:0 processorService=";
        Figures apart = Runs.simulate(line + "infinite-server", "").summary();
        assertNear(5 / 8.0, apart, Metrics.THROUGHPUT);
        assertNear(6 / 8.0, apart, Metrics.EFFICIENCY);
        assertNear(1 / 6.0, Runs.simulate(line + "fcfs", "").summary(), Metrics.THROUGHPUT);
    }

    /** Two half-widths are about four standard errors, which no seed exceeds by chance. */
    private static void assertNear(double expected, Figures figures, Metric metric) {
        double halfWidth = figures.confidence().get(metric);
        assertEquals(expected, figures.value(metric), 2 * halfWidth, metric.name());
        assertTrue(halfWidth < 0.1 * expected, metric.name() + " is too vague to test");
    }
}
