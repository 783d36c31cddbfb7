package org.crosspoint.simulation;

import static org.crosspoint.simulation.Streams.assertNear;
import static org.crosspoint.simulation.Streams.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Network;
import org.crosspoint.topology.graph.ElementKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources, saturation and headroom of streams, against values that are known exactly. */
class StreamsTest {
    private static final String LINE =
            "line switching=wormhole linkLatency=1 routerDelay=0 injectionLatency=1 ejectionLatency=1";

    private static Result quickly(Network network) {
        return Runs.simulate(network, "findHeadroom=no");
    }

    private static Network ranked(String... streams) {
        Network network = Streams.add(Streams.wired("M0.serviceTime=10 M0.arbitration=priority"), streams);
        Streams.classNamed(network, "high").setPriority(1);
        return network;
    }

    @Test
    void aSaturatedStreamLeavesAnotherItsFigures() {
        Result result = quickly(ranked("a P0 M0 size=1 rate=0.04 class=high", "b P1 M0 size=1 rate=0.2"));
        assertEquals(Status.SATURATED, result.status());
        // The memory is never idle, so an arrival finds half a service left.
        assertNear(10 + 5 / 0.6, result, "a", Metrics.RESPONSE_TIME);
        assertNear(0.06, result, "b", Metrics.THROUGHPUT);
        assertFalse(Streams.has(result, "b", Metrics.RESPONSE_TIME));
        assertWarns("stream b (gets 30% of its rate)", result);
        assertEquals(
                List.of(true, false),
                result.flows()
                        .map(flow -> flow.figures().get(Metrics.LATENCY).isPresent())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.102, 0.2, 5})
    void streamsBehindAGrowingQueueHaveNoTimes(double rate) {
        Result result = quickly(Streams.add(
                Streams.wired("M0.serviceTime=10 M1.serviceTime=10"),
                "flood P0 M0 size=1 rate=" + rate,
                "light P1 M0 size=1 rate=0.0005",
                "cpu P1 M0 size=1 outstanding=2",
                "apart P1 M1 size=1 rate=0.05"));
        assertEquals(Status.SATURATED, result.status());
        List.of("flood", "light", "cpu").forEach(name -> assertFalse(Streams.has(result, name, Metrics.LATENCY), name));
        assertNear(15, result, "apart", Metrics.LATENCY);
    }

    @Test
    void aClosedStreamThatEndsTooLittleToShowItsTrendHasNoTimeEither() {
        Network network = Streams.add(
                Streams.wired("M0.serviceTime=10"),
                "flood P0 M0 size=1 rate=0.11",
                "cpu P1 M0 size=1 outstanding=1",
                "other P1 M1 size=1 rate=0.1");
        Result result = Runs.simulate(network, "cycles=200000");
        assertFalse(Streams.has(result, "cpu", Metrics.LATENCY));
        assertTrue(Streams.has(result, "other", Metrics.LATENCY));
    }

    @Test
    void noneOfManyStreamsIsCalledSaturatedByChance() {
        Network network =
                Streams.add(Streams.wired("M0.serviceTime=10 M1.serviceTime=10"), "flood P0 M0 size=1 rate=0.12");
        IntStream.range(0, 1000).forEach(i -> Streams.add(network, "s" + i + " P1 M1 size=1 rate=0.00005"));
        Result result = Runs.simulate(network, "cycles=2000000");
        assertEquals(
                1000,
                result.elements().stream()
                        .filter(found -> found.element().kind() == ElementKind.STREAM
                                && found.figures().get(Metrics.LATENCY).isPresent())
                        .count());
        assertFalse(Streams.has(result, "flood", Metrics.LATENCY));
    }

    @Test
    void starvationIsReportedByName() {
        Result result = quickly(
                ranked("hog P0 M0 size=1 outstanding=4 class=high", "cpu P1 M0 size=1 outstanding=2 class=low"));
        assertEquals(Status.SATURATED, result.status());
        assertNear(40, result, "hog", Metrics.RESPONSE_TIME);
        assertWarns("next to no service: stream cpu. The whole of class low is starved.", result);
    }

    @Test
    void aLightStreamIsAsPreciseAsAHeavyOne() {
        Result result = quickly(Streams.add(
                Streams.wired("M0.serviceTime=1 M1.serviceTime=100"),
                "heavy P0 M0 size=1 rate=0.2",
                "light P1 M1 size=1 rate=0.002"));
        assertNear(100 + 100 * 0.2 / (2 * 0.8), result, "light", Metrics.LATENCY);
        Figures light = result.elementNamed("light").orElseThrow().figures();
        assertTrue(light.confidence().get(Metrics.LATENCY) <= 0.01 * light.value(Metrics.LATENCY));
    }

    @Test
    void periodicBurstsQueueAsArithmeticSays() {
        // Ten requests in ten cycles, each of two flits: the k-th waits k cycles, and an idle journey takes 5.
        Result result = quickly(Streams.add(
                Runs.network(LINE), "a P0 M0 operation=send size=2 rate=0.1 burstTime=10 idleTime=90 burstStart=30"));
        assertEquals(5 + 4.5, result.value("a", Metrics.LATENCY), 1e-9);
        assertEquals(0.1, result.value("a", Metrics.THROUGHPUT), 1e-9);
    }

    @Test
    void randomBurstsQueueAsTheirMarkovChainSays() {
        Result result = quickly(
                Streams.add(Runs.network(LINE), "a P0 M0 operation=send size=2 rate=0.2 burstTime=10 idleTime=30"));
        assertNear(0.2, result, "a", Metrics.THROUGHPUT);
        assertNear(5 + waitOfOnOff(1 / 30.0, 1 / 10.0, 0.8), result, "a", Metrics.LATENCY);
    }

    /** The mean work that a message of two flits finds, from the chain of the source's state and the work in hand. */
    private static double waitOfOnOff(double turnsOn, double turnsOff, double sends) {
        int most = 600;
        double[][] state = new double[2][most + 2];
        state[0][0] = 1;
        for (int cycle = 0; cycle < 10_000; cycle++) {
            double[][] next = new double[2][most + 2];
            for (int work = 0; work < most; work++) {
                double[] outcomes = {state[1][work] * (1 - sends), state[1][work] * sends};
                for (int sent = 0; sent < 2; sent++) {
                    next[0][Math.max(0, work + 2 * sent - 1)] += outcomes[sent] * turnsOff;
                    next[1][Math.max(0, work + 2 * sent - 1)] += outcomes[sent] * (1 - turnsOff);
                }
                next[0][Math.max(0, work - 1)] += state[0][work] * (1 - turnsOn);
                next[1][Math.max(0, work - 1)] += state[0][work] * turnsOn;
            }
            state = next;
        }
        double[] on = state[1];
        return IntStream.range(0, most).mapToDouble(work -> work * on[work]).sum()
                / Arrays.stream(on).sum();
    }

    @Test
    void loadFactorScalesOnlyOpenStreams() {
        Network network = Streams.add(
                Streams.wired("M1.accessLatency=20 loadFactor=3"),
                "a P0,P1 M0 size=1 rate=0.01",
                "b P1 M1 size=1 outstanding=2");
        Result result = quickly(network);
        assertNear(0.06, result, "a", Metrics.THROUGHPUT);
        assertNear(0.1, result, "b", Metrics.THROUGHPUT);
    }

    @Test
    void timeMovesOnThoughNothingTakesAny() {
        Result result = Runs.simulate(Streams.add(Streams.wired(""), "a P0 M0 size=1 outstanding=1"), "cycles=1000");
        assertEquals(0, result.value("a", Metrics.RESPONSE_TIME));
    }

    @Test
    void flowsAndRoundTripQuantilesNeedNoStreams() {
        Result result = quickly(Streams.wired("source=open rate=0.01 transactions=1:1:1:10 M1.slowdown=3"));
        assertEquals(4, result.flows().count());
        result.flows().forEach(flow -> {
            double service = flow.destination().name().equals("M0") ? 10 : 30;
            double load = service / 100;
            assertEquals(
                    service * (1 + load / (2 * (1 - load))),
                    flow.figures().value(Metrics.RESPONSE_TIME),
                    2 * flow.figures().confidence().get(Metrics.RESPONSE_TIME));
        });
        // 45% take 10 cycles and nearly 5% up to 30, and then 35% take just 30.
        assertEquals(30, result.summary().value(Metrics.LATENCY_P50), 0.5);
        assertTrue(result.summary().get(Metrics.LATENCY).isEmpty());
    }

    @Test
    void headroomIsExactWhereNothingBlocks() {
        Result result = Runs.simulate(ranked("a P0 M0 size=1 rate=0.01", "b P1 M0 size=1 rate=0.03"), "");
        assertEquals(2.5, result.summary().value(Metrics.HEADROOM), 1e-9);
    }

    /** The closed stream goes first. Each of its requests waits out one of the other's, and is then served. */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.08})
    void headroomLeavesRoomForClosedStreams(double rate) {
        Network network =
                ranked("cpu P0 M0 size=1 outstanding=1 thinkTime=0.5 class=high", "dma P1 M0 size=1 rate=" + rate);
        assertHeadroom(0.05 / rate, Runs.simulate(network, ""));
    }

    @Test
    void headroomIsFoundWithoutStreamsOnlyIfAskedFor() {
        // Head-of-line blocking holds two inputs to three quarters of their links (Karol, Hluchyj and Morgan).
        String router = "crossbar processors=2 memories=2 switching=wormhole linkLatency=1 routerDelay=1 bufferDepth=8"
                + " virtualChannels=1 source=open rate=0.25 transactions=1:1:0:0";
        assertTrue(Runs.simulate(router, "").summary().get(Metrics.HEADROOM).isEmpty());
        assertHeadroom(3, Runs.simulate(router, "findHeadroom=yes"));
    }

    private static void assertHeadroom(double exact, Result result) {
        double halfWidth = result.summary().confidence().get(Metrics.HEADROOM);
        assertEquals(exact, result.summary().value(Metrics.HEADROOM), halfWidth);
        assertTrue(halfWidth < 0.06 * exact, "half-width " + halfWidth);
    }
}
