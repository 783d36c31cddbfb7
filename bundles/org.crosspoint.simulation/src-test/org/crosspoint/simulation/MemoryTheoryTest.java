package org.crosspoint.simulation;

import static org.crosspoint.simulation.Streams.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.distribution.PoissonDistribution;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Network;
import org.junit.jupiter.api.Test;

/** Memories against exact results. The wires take no time, and arrivals are Poisson. */
class MemoryTheoryTest {
    private static Result simulate(Network network) {
        return Runs.simulate(network, "");
    }

    @Test
    void priorityClassesWaitAsCobhamSays() {
        Network network = Streams.add(
                Streams.wired("M0.arbitration=priority"),
                "a P0 M0 size=1 memoryTime=4 rate=0.05 class=high",
                "b P1 M0 size=1 memoryTime=10 rate=0.03 class=middle",
                "c P1 M0 size=1 memoryTime=2 rate=0.1");
        Streams.classNamed(network, "high").setPriority(2);
        Streams.classNamed(network, "middle").setPriority(1);
        Result result = simulate(network);
        double residual = (0.05 * 16 + 0.03 * 100 + 0.1 * 4) / 2;
        assertNear(4 + residual / 0.8, result, "a", Metrics.RESPONSE_TIME);
        assertNear(10 + residual / (0.8 * 0.5), result, "middle", Metrics.RESPONSE_TIME);
        assertNear(2 + residual / (0.5 * 0.3), result, "c", Metrics.LATENCY);
    }

    @Test
    void weightsShareTheTimeOfAnOverloadedMemory() {
        Network network = Streams.add(
                Streams.wired("M0.arbitration=weighted"),
                "a P0 M0 size=1 memoryTime=4 rate=0.3 class=big",
                "b P1 M0 size=1 memoryTime=2 rate=0.5 class=small",
                "c P1 M0 size=1 memoryTime=1 rate=0.1 class=light");
        Streams.classNamed(network, "big").setWeight(3);
        Result result = simulate(network);
        // The light class needs less than its fifth, and the others divide the remaining 90% as 3 to 1.
        assertEquals(Status.SATURATED, result.status());
        assertNear(0.9 * 0.75 / 4, result, "big", Metrics.THROUGHPUT);
        assertNear(0.9 * 0.25 / 2, result, "small", Metrics.THROUGHPUT);
        assertNear(0.1, result, "c", Metrics.THROUGHPUT);
        assertTrue(Streams.has(result, "c", Metrics.LATENCY));
        assertFalse(Streams.has(result, "big", Metrics.LATENCY));
    }

    @Test
    void banksAreAnMDcQueue() {
        Result result =
                simulate(Streams.add(Streams.wired("M0.banks=3 M0.serviceTime=10"), "a P0,P1 M0 size=1 rate=0.12"));
        assertNear(10 * crommelin(3, 2.4), result, "M0", Metrics.WAITING_TIME);
        assertNear(0.8, result, "M0", Metrics.UTILIZATION);
    }

    /** The mean wait in M/D/c, in service times, at a load in erlangs (Crommelin, 1932). */
    private static double crommelin(int servers, double load) {
        double wait = 0;
        for (int n = 1; n < 2000; n++) {
            var arrivals = new PoissonDistribution(n * load);
            wait += 1
                    - arrivals.cumulativeProbability(n * servers - 1)
                    - servers / load * (1 - arrivals.cumulativeProbability(n * servers));
        }
        return wait;
    }

    @Test
    void aMemorySaturatesAtItsPeakRate() {
        String memory = "clock=1GHz width=128 M0.banks=8 M0.serviceTime=20 M0.peakRate=12.8GB/s";
        Result over = simulate(Streams.add(Streams.wired(memory), "a P0,P1 M0 size=64B dataRate=8GB/s"));
        assertEquals(Status.SATURATED, over.status());
        assertNear(12.8e9, over, "M0", Metrics.DATA_RATE);
        assertNear(12.8e9, over, "a", Metrics.DATA_RATE);
        Result under = simulate(Streams.add(Streams.wired(memory), "a P0,P1 M0 size=64B dataRate=3.2GB/s"));
        // The bus is an M/D/1 queue of 5 cycles at half load, and eight banks are never all in use.
        assertNear(20 + 2.5, under, "a", Metrics.RESPONSE_TIME);
        assertNear(0.5, under, "M0", Metrics.UTILIZATION);
        assertNear(3.2e9, under, "P0", Metrics.DATA_RATE);
    }

    @Test
    void aClosedStreamOnAPipelinedMemoryObeysLittlesLaw() {
        String memory = "M0.accessLatency=98 M0.serviceTime=2";
        Result few = simulate(Streams.add(Streams.wired(memory), "a P0 M0 size=1 outstanding=8"));
        assertNear(100, few, "a", Metrics.RESPONSE_TIME);
        assertNear(8 / 100.0, few, "a", Metrics.THROUGHPUT);
        Result many = simulate(Streams.add(Streams.wired(memory), "a P0,P1 M0 size=1 outstanding=40"));
        assertNear(0.5, many, "a", Metrics.THROUGHPUT);
        assertNear(80 / 0.5, many, "a", Metrics.RESPONSE_TIME);
        Result thinking = simulate(Streams.add(Streams.wired(memory), "a P0 M0 size=1 outstanding=1 thinkTime=25"));
        assertNear(1 / 125.0, thinking, "a", Metrics.THROUGHPUT);
        assertNear(0.2, thinking, "a", Metrics.EFFICIENCY);
    }

    @Test
    void theOldestGoesFirstSoThatAFarRequestOvertakes() {
        var drawing = new Drawing()
                .bothWays("P0", "S0", 0)
                .bothWays("P1", "S1", 0)
                .bothWays("S1", "S0", 0)
                .bothWays("M0", "S0", 0);
        String settings =
                "switching=store-and-forward routerDelay=0 S1.routerDelay=5 linkScv=0 M0.serviceTime=10 M0.arbitration=";
        String once = " size=1 operation=send rate=0.001 arrivalScv=0 burstTime=1 idleTime=999 burstStart=";
        String[] streams = {"first P0 M0" + once + 0, "far P1 M0" + once + 1, "near P0 M0" + once + 2};
        Result byAge = simulate(Streams.add(Runs.with(drawing.network(), settings + "oldest"), streams));
        Result byArrival = simulate(Streams.add(Runs.with(drawing.network(), settings + "round-robin"), streams));
        // Each source draws its phase within its one cycle.
        assertEquals(19, byAge.value("far", Metrics.LATENCY), 1);
        assertEquals(29, byArrival.value("far", Metrics.LATENCY), 1);
    }

    @Test
    void aFullMemoryLosesNoRequestOfAStream() {
        Result result = simulate(Streams.add(
                Streams.wired("clock=1GHz width=8 M0.queueCapacity=0 M0.banks=2 M0.peakRate=100MB/s"),
                "a P0 M0 size=1 rate=0.06"));
        assertNear(0.06, result, "a", Metrics.THROUGHPUT);
        assertNear(10 + 10 * 0.6 / (2 * 0.4), result, "a", Metrics.RESPONSE_TIME);
        assertNear(0.6, result, "M0", Metrics.REJECT_PROBABILITY);
    }

    @Test
    void banksWithoutAQueueLoseWhatErlangSays() {
        Result result = simulate(Runs.with(
                Streams.wired("M0.banks=2 M0.serviceTime=10 M0.queueCapacity=0"),
                "source=open rate=0.1 transactions=1:1:0:0"));
        assertNear(0.5 / (1 + 1 + 0.5), result, "M0", Metrics.REJECT_PROBABILITY);
    }
}
