package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times that follow by arithmetic from the metamodel's definitions. A line is three switches and four links. */
class TimingTest {
    private static final String ALONE = " rate=0.002 arrivalScv=0";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The sum of the link latencies, and a cycle for each further flit.
            transactions=1:8:0:0                                                   | 11
            transactions=1:8:0:0 bufferDepth=unlimited                             | 11
            transactions=1:8:0:0 linkLatency=3 injectionLatency=2 ejectionLatency=4 | 19
            transactions=1:8:0:0 linkLatency=2.5 bufferDepth=unlimited             | 14
            transactions=1:8:0:2.5 sourceDelay=3                                   | 16.5
            transactions=1:8:0:0 injection=per-channel ejection=per-channel        | 11
            # BookSim's 5H + L + 1, and with a buffer below the credit loop C, floor((L-1)/B) C + (L-1) mod B for L - 1.
            transactions=1:8:0:0 routerDelay=4 sourceDelay=1 bufferDepth=8         | 24
            transactions=1:8:0:0 routerDelay=4 sourceDelay=1 bufferDepth=4         | 25
            transactions=1:8:0:0 routerDelay=4 sourceDelay=1 bufferDepth=2         | 33
            transactions=1:8:0:0 routerDelay=4 sourceDelay=1 bufferDepth=2 creditDelay=2 | 39
            transactions=1:8:0:0 routerDelay=4 sourceDelay=1 bufferDepth=2 allocationDelay=0 | 39
            transactions=1:8:0:0 S1.routerDelay=2 bufferDepth=8                    | 13
            # Each link serves the whole message; the one from the processor is a plain wire.
            transactions=1:8:0:1 switching=store-and-forward linkLatency=0.5       | 13
            transactions=1:8:0:0 switching=store-and-forward routerDelay=0.25 injectionLatency=1 | 32.75
            # A cycle a hop, and one flit behind the other.
            transactions=1:1:0:0 switching=deflection                              | 2
            transactions=1:4:0:0 switching=deflection linkLatency=2 routerDelay=1 ejectionLatency=1 | 11
            """)
    void aMessageAloneTakesTheUnloadedTime(String settings, double expected) {
        Result result = Runs.simulate("line " + settings + ALONE, "cycles=100000");
        assertEquals(expected, result.summary().value(Metrics.LATENCY), 1e-9);
        assertEquals(expected, result.summary().value(Metrics.LATENCY_P99), 1e-9);
        assertEquals(0, result.summary().value(Metrics.LATENCY_STD_DEV));
        assertEquals(2, result.summary().value(Metrics.HOPS), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # A header follows a tail with no idle cycle, over long links too.
            transactions=1:4:0:0                                  | 4
            transactions=1:4:0:0 linkLatency=5                    | 4
            # The allocation delay is idle time on one virtual channel, and a second one fills it.
            transactions=1:4:0:0 routerDelay=4 bufferDepth=16     | 6
            transactions=1:4:0:0 routerDelay=4 bufferDepth=16 virtualChannels=2 | 4
            # One flit for each credit loop: the link there and back, and a cycle.
            transactions=1:4:0:0 creditDelay=0                    | 12
            transactions=1:4:0:0 switching=store-and-forward linkLatency=2 | 8
            transactions=1:4:0:0 switching=deflection             | 4
            """)
    void aStreamMovesAtTheSpeedOfItsSlowestStep(String settings, double cyclesPerMessage) {
        Result result = Runs.simulate("line rate=1 " + settings, "cycles=20000");
        assertEquals(1, cyclesPerMessage * result.summary().value(Metrics.THROUGHPUT), 0.002);
    }

    @Test
    void aRoundTripIsBothJourneysAndTheMemory() {
        Result result = Runs.simulate(
                Runs.with(
                        new Drawing()
                                .bothWays("P0", "S0", 1)
                                .bothWays("S0", "M0", 2)
                                .network(),
                        "outstanding=1 thinkTime=1 transactions=1:3:9:4 M0.slowdown=2"),
                "cycles=100000");
        double network = (3 + 2) + (3 + 8);
        assertEquals(network, result.summary().value(Metrics.NETWORK_TIME), 1e-9);
        assertEquals(network + 8, result.summary().value(Metrics.RESPONSE_TIME), 1e-9);
        assertEquals(1 / 25.0, result.summary().value(Metrics.EFFICIENCY), 1e-4);
        assertEquals(8 / 25.0, result.value("M0", Metrics.UTILIZATION), 1e-3);
        assertEquals(9 / 25.0, result.value("M0-S0", Metrics.UTILIZATION), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"wormhole, 6", "store-and-forward, 12", "deflection, 3"})
    void aLinkMayJoinTwoEndpoints(String switching, double expected) {
        String settings = "switching=" + switching + " ejectionLatency=3 transactions=1:4:0:0" + ALONE;
        Result result = Runs.simulate(Runs.with(new Drawing().path("P0", "M0").network(), settings), "cycles=100000");
        assertEquals(expected, result.summary().value(Metrics.LATENCY), 1e-9);
    }
}
