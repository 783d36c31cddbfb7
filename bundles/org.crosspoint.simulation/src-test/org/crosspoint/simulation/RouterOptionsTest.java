package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options of the pipelined router, in cases that have an exact answer. A line is three switches and four links. */
class RouterOptionsTest {
    private static final String ONE_FLIT = "transactions=1:1:0:0 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The source, four links and seven more flits are 12 cycles. Each router adds its four steps, in whole cycles.
            speedup=1                                      | 24
            speedup=1.5                                    | 21
            speedup=2                                      | 18
            speedup=3                                      | 18
            speedup=4                                      | 15
            speedup=64                                     | 15
            S1.speedup=2                                   | 22
            speedup=2 S0.speedup=4 S2.speedup=1            | 19
            speedup=2 S1.routerDelay=0                     | 16
            speedup=2 routerDelay=0 creditDelay=0          | 12
            speedup=2 ejection=per-channel                 | 18
            # The others matter only where messages meet.
            inputSpeedup=2 virtualChannels=2               | 24
            outputSpeedup=2                                | 24
            speculative=true                               | 24
            speculative=true routerDelay=2                 | 18
            waitForTailCredit=true                         | 24
            """)
    void aMessageAloneTakesTheUnloadedTime(String settings, double expected) {
        Result result = Runs.simulate(
                "line transactions=1:8:0:0 routerDelay=4 sourceDelay=1 bufferDepth=8 rate=0.002 arrivalScv=0 "
                        + settings,
                "cycles=100000");
        assertEquals(expected, result.summary().value(Metrics.LATENCY), 1e-9);
        assertEquals(0, result.summary().value(Metrics.LATENCY_STD_DEV));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Four flits and two steps of allocation, until the link's four cycles are the limit.
            speedup=1                                    | 6
            speedup=1.25                                 | 4.8
            speedup=1.5                                  | 4
            speedup=8                                    | 4
            speedup=2 S1.speedup=1.2                     | 5
            # A step to get the channel, three to the next buffer, two there, three for the tail and two for its credit.
            waitForTailCredit=true                       | 11
            waitForTailCredit=true creditDelay=3         | 14
            waitForTailCredit=true linkLatency=3         | 15
            waitForTailCredit=true bufferDepth=unlimited | 11
            waitForTailCredit=true speculative=true      | 10
            waitForTailCredit=true virtualChannels=4     | 4
            """)
    void aStreamMovesAtTheSpeedOfItsSlowestStep(String settings, double cyclesPerMessage) {
        Result result = Runs.simulate(
                "line rate=1 transactions=1:4:0:0 routerDelay=4 bufferDepth=16 " + settings, "cycles=20000");
        assertEquals(1, cyclesPerMessage * result.summary().value(Metrics.THROUGHPUT), 0.002);
    }

    /** The cycle in which the next header gets the one channel is idle, unless that header can leave in it. */
    @ParameterizedTest
    @CsvSource({"false, 0.5", "true, 1"})
    void speculationHandsAChannelOverWithNoIdleCycle(boolean speculative, double throughput) {
        Result result = Runs.simulate(
                Runs.with(merge(), ONE_FLIT + "rate=1 routerDelay=3 bufferDepth=8 speculative=" + speculative),
                "cycles=20000");
        assertEquals(throughput, result.summary().value(Metrics.THROUGHPUT), 0.002);
        assertEquals(throughput / 2, result.value("P0", Metrics.THROUGHPUT), 0.002);
    }

    /**
     * When the first flits of n full queues each want one of two outputs at random, 2 - 1/n leave in a step (Bhandarkar's
     * two memories). With two outputs to each link no flit blocks another, and only the links limit them.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speedup=1                        | 1.5
            speedup=1.2                      | 1.8
            inputSpeedup=2                   | 1.5
            inputSpeedup=2 nodeChannels=2    | 1.75
            inputSpeedup=4 nodeChannels=4    | 1.875
            outputSpeedup=2 bufferDepth=1000 | 2
            speedup=2 bufferDepth=1000       | 2
            """)
    void aSpeedupRelievesBlockingAtTheHeadOfTheLine(String settings, double throughput) {
        String channels = " S0-M0.virtualChannels=8 S0-M1.virtualChannels=8 ";
        Result result = Runs.simulate(
                Runs.with(twoByTwo(), ONE_FLIT + "rate=1.2 routerDelay=2 bufferDepth=64" + channels + settings),
                "cycles=100000");
        assertEquals(throughput, result.summary().value(Metrics.THROUGHPUT), 0.01);
    }

    /** Karol, Hluchyj and Morgan: a flit waits (N - 1) / N * p / (2 (1 - p)) cycles at an output queue. */
    @ParameterizedTest
    @ValueSource(strings = {"speedup=2", "outputSpeedup=2 S0-M0.virtualChannels=2 S0-M1.virtualChannels=2"})
    void aCrossbarThatNeverBlocksQueuesAtItsOutputs(String settings) {
        Result result = Runs.simulate(
                Runs.with(twoByTwo(), ONE_FLIT + "rate=0.6 routerDelay=1 bufferDepth=unlimited " + settings),
                "cycles=300000");
        assertEquals(0.375, result.value("S0-M0", Metrics.WAITING_TIME), 0.015);
        assertEquals(0.6, result.value("S0-M0", Metrics.UTILIZATION), 0.005);
    }

    @Test
    void anOverloadedOutputQueueStillFillsItsLinkFairly() {
        Result result = Runs.simulate(
                Runs.with(merge(), ONE_FLIT + "rate=1 routerDelay=2 bufferDepth=unlimited speedup=2"), "cycles=60000");
        assertEquals(1, result.summary().value(Metrics.THROUGHPUT), 1e-3);
        assertEquals(0.5, result.value("P0", Metrics.THROUGHPUT), 1e-3);
        assertTrue(result.value("S0-M0", Metrics.OCCUPANCY) <= 1);
    }

    @Test
    void aChannelThatWaitsForItsTailCreditIsOccupiedMeanwhile() {
        Result result = Runs.simulate(
                "line transactions=1:4:0:0 routerDelay=4 bufferDepth=16 waitForTailCredit=true rate=0.01 arrivalScv=0",
                "cycles=100000");
        assertEquals(0.11, result.value("S0-S1", Metrics.OCCUPANCY), 1e-3);
    }

    /** Any creditDelay makes a pipelined router, whose one queue at each input blocks however deep it is. */
    @Test
    void unlimitedBuffersWithCreditsAreOnlyVeryDeepOnes() {
        String crossbar = "crossbar processors=8 memories=8 switching=wormhole linkLatency=1 transactions=1:8:0:0"
                + " rate=0.055 creditDelay=0 bufferCost=0 bufferDepth=";
        assertEquals(
                Runs.simulate(crossbar + "1000000", "cycles=50000").summary().values(),
                Runs.simulate(crossbar + "unlimited", "cycles=50000").summary().values());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "speedup=1.7",
                "speedup=3 S7.speedup=1 S8.routerDelay=0 S9.speedup=1.1",
                "speculative=true inputSpeedup=2 outputSpeedup=3 virtualChannels=4",
                "waitForTailCredit=true speedup=2 S7.routerDelay=0",
                "routing=duato virtualChannels=3 speculative=true speedup=1.5 waitForTailCredit=true",
                "speculative=true speedup=2 injection=per-channel ejection=per-channel"
            })
    void noOptionStrandsAMessageOrDeadlocksASafeRouting(String settings) {
        Result result = Runs.simulate(
                "torus radix=5 outstanding=8 thinkTime=1 routerDelay=3 bufferDepth=3 " + settings, "cycles=10000");
        assertEquals(Status.SOLVED, result.status());
        // Little's law fails if any of the 200 requests never returns.
        double underWay =
                result.summary().value(Metrics.THROUGHPUT) * result.summary().value(Metrics.RESPONSE_TIME);
        assertEquals(199, underWay, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"speedup=2", "speculative=true", "waitForTailCredit=true", "outputSpeedup=2"})
    void aDeadlockIsStillFound(String settings) {
        Result result = Runs.simulate(
                "torus radix=5 direction=unidirectional virtualChannels=1 outstanding=8 thinkTime=1 routerDelay=3 "
                        + settings,
                "");
        assertEquals(Status.DEADLOCKED, result.status());
    }

    private static Network merge() {
        return Runs.with(new Drawing().path("P0", "S0", "M0").path("P1", "S0").network(), "switching=wormhole");
    }

    private static Network twoByTwo() {
        return Runs.with(
                new Drawing().path("P0", "S0", "M0").path("P1", "S0", "M1").network(), "switching=wormhole");
    }
}
