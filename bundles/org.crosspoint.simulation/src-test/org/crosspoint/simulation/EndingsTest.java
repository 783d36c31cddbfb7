package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that have no steady state, or cannot find it. */
class EndingsTest {
    @Test
    void aLoadJustAboveCapacityIsSaturatedAndNamed() {
        Result result = Runs.simulate("crossbar rate=0.5 M2.slowdown=2.002", "");
        assertEquals(Status.SATURATED, result.status());
        assertEquals("M2", result.bottleneck().orElseThrow().element().name());
        assertEquals(0.5, result.value("M0", Metrics.UTILIZATION), 0.02);
        assertTrue(result.summary().get(Metrics.LATENCY).isEmpty());
        assertFalse(result.elementMetrics().contains(Metrics.QUEUE_LENGTH));
    }

    @Test
    void fullLoadIsSteadyOnlyIfNothingVaries() {
        assertEquals(Status.SATURATED, Runs.simulate("crossbar rate=1", "").status());
        assertEquals(
                Status.SOLVED,
                Runs.simulate("line rate=1 transactions=1:1:0:0", "").status());
    }

    /** Karol's limit for a switch with input queues is 0.618 with eight ports, though no link is full. */
    @Test
    void blockingSaturatesASwitchBelowTheCapacityOfItsLinks() {
        String line = "crossbar processors=8 memories=8 switching=wormhole bufferDepth=1 transactions=1:1:0:0 rate=";
        Result result = Runs.simulate(line + "0.65", "");
        assertEquals(Status.SATURATED, result.status());
        assertEquals(0.618, result.summary().value(Metrics.THROUGHPUT) / 8, 0.005);
        assertEquals(
                Status.SOLVED, Runs.simulate(line + "0.58", "precision=0.05").status());
    }

    @Test
    void aLongQueueThatIsOnlyFillingIsNotSaturated() {
        Result result = Runs.simulate("crossbar processors=1 memories=1 rate=2 queueCapacity=20000", "");
        assertEquals(Status.SOLVED, result.status());
        assertEquals(20001, result.summary().value(Metrics.LATENCY), 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"line rate=0.1 linkLatency=600", "crossbar processors=64 memories=64 rate=0.995"})
    void aShortRunOfAStableNetworkIsNotSaturated(String line) {
        Result result = Runs.simulate(line + " transactions=1:1:0:1", "cycles=3000");
        assertEquals(Status.SOLVED, result.status());
        assertWarns(result, "The run is short");
    }

    @Test
    void aFloodIsHeldBack() {
        Result result = Runs.simulate("crossbar rate=1000000", "");
        assertEquals(Status.SATURATED, result.status());
        assertEquals(4, result.summary().value(Metrics.THROUGHPUT), 0.05);
        assertWarns(result, "held back");
    }

    @Test
    void aDeadlockNamesItsRingWhileOtherTrafficMoves() {
        var drawing = new Drawing().path("S0", "S1", "S2", "S3", "S0").path("P4", "S4", "M4");
        for (int number = 0; number < 4; number++) {
            drawing.node(number, "S" + number);
        }
        Network network = Runs.with(drawing.network(), "outstanding=4 thinkTime=1 transactions=1:8:0:0");
        Drawing.flows(network, "P0>M2", "P1>M3", "P2>M0", "P3>M1", "P4>M4");
        Result result = Runs.simulate(network, "");
        assertEquals(Status.DEADLOCKED, result.status());
        assertWarns(result, "next: S0-S1, S1-S2, S2-S3, S3-S0.");
        assertEquals(List.of(), result.elements());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "routerDelay=4 bufferDepth=2", "routing=duato", "linkLatency=3"})
    void aTorusWithOneChannelDeadlocks(String settings) {
        String line = "torus radix=5 direction=unidirectional virtualChannels=1 outstanding=8 thinkTime=1 ";
        Result result = Runs.simulate(line + settings, "");
        assertEquals(Status.DEADLOCKED, result.status());
        assertEquals(
                5,
                result.warnings().get(0).split("S\\d+-S\\d+").length - 1,
                result.warnings().get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "routerDelay=4 dateline=whole-ring bufferDepth=3",
                "routing=duato virtualChannels=3 bufferDepth=6",
                "routing=duato virtualChannels=3 bufferDepth=6 routerDelay=3",
                "routing=up-down virtualChannels=1 S7.routerDelay=2"
            })
    void safeRoutingNeverDeadlocks(String settings) {
        Result result = Runs.simulate("torus radix=6 outstanding=8 thinkTime=1 " + settings, "cycles=10000");
        assertEquals(Status.SOLVED, result.status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            thinkTime=5000                 | 200000 | SOLVED
            transactions=1:8:0:0 rate=0.08 | 20000  | SATURATED
            transactions=1:8:0:0 rate=0.08 | 5      | NOT_CONVERGED
            rate=0                         | 1000   | SOLVED
            """)
    void routingThatCanDeadlockSaysSoHoweverTheRunEnds(String workload, int cycles, Status status) {
        Result result = Runs.simulate("torus radix=4 virtualChannels=1 " + workload, "cycles=" + cycles);
        assertEquals(status, result.status());
        assertWarns(result, "can deadlock");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh radix=3 rate=0.001                                              | 100000 | SOLVED
            mesh radix=3 rate=1                                                  | 2000   | SATURATED
            mesh radix=3 rate=0.001                                              | 5      | NOT_CONVERGED
            torus radix=5 direction=unidirectional virtualChannels=1 rate=0.3    | 20000  | DEADLOCKED
            """)
    void whatIsTrueOfTheModelIsSaidHoweverTheRunEnds(String network, int cycles, Status status) {
        Result result = Runs.simulate(network + " arrivalScv=0 linkLatency=1.5", "cycles=" + cycles);
        assertEquals(status, result.status());
        assertWarns(result, "keep the phases");
        assertTrue(result.notModelled().stream()
                .anyMatch(omission -> omission.parameter().equals("linkLatency")));
    }

    @Test
    void aRunThatIsTooShortSaysSo() {
        assertEquals(Status.NOT_CONVERGED, Runs.simulate("mesh", "cycles=5").status());
        assertWarns(Runs.simulate("mesh", "cycles=200"), "Simulate more cycles");
    }

    @Test
    void silentSourcesGiveNoLatency() {
        Result result = Runs.simulate("crossbar rate=0", "");
        assertEquals(
                List.of(Metrics.THROUGHPUT, Metrics.COST),
                List.copyOf(result.summary().values().keySet()));
        assertWarns(result, "no message to time");
    }

    private static void assertWarns(Result result, String text) {
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.contains(text)), result.warnings()::toString);
    }
}
