package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes with virtual channels or physical networks of their own. */
class ClassChannelsTest {
    private static final String TWO_KINDS = " transactions=1:4:0:0,1:4:0:0";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bufferDepth=2",
                "routerDelay=2 bufferDepth=8",
                "switching=store-and-forward",
                "width=64 P0-S0.width=128"
            })
    void subnetsMultiplyTheCapacityOfEveryLink(String router) {
        Network network = Fabrics.dumbbell(4, "rate=0.5 " + router + TWO_KINDS);
        Result any = Runs.simulate(Runs.with(network, "subnets=3"), "cycles=4000");
        assertEquals(3, 4 * any.value("S0-S1", Metrics.THROUGHPUT), 0.03);
        Result own = Runs.simulate(Fabrics.withClasses(network, "a b", "a.subnet=0 b.subnet=2"), "cycles=4000");
        assertEquals(1, 4 * Fabrics.ofClass(own, "S0-S1", "a", Metrics.THROUGHPUT), 0.01);
        assertEquals(1, 4 * Fabrics.ofClass(own, "S0-S1", "b", Metrics.THROUGHPUT), 0.01);
        assertEquals(1, own.value("S0-S1", Metrics.UTILIZATION), 0.01);
    }

    /** One processor sends far more bulk than its link can take. */
    @ParameterizedTest
    @ValueSource(strings = {"bufferDepth=2", "routerDelay=4 bufferDepth=8"})
    void anUrgentMessageDoesNotWaitBehindBulkInItsOwnNode(String router) {
        Network network = Fabrics.dumbbell(1, "rate=0.2 transactions=1:1:0:0,3:40:0:0 virtualChannels=2 " + router);
        Result result = Runs.simulate(Fabrics.withClasses(network, "urgent bulk", ""), "cycles=40000");
        assertEquals(Status.SATURATED, result.status());
        assertEquals(0.05, Fabrics.ofClass(result, "S1-M0", "urgent", Metrics.THROUGHPUT), 0.005);
    }

    @Test
    void aSerialSourceUsesOneSubnetAtATime() {
        Network network = Fabrics.dumbbell(1, "rate=1 subnets=2 routerDelay=2 bufferDepth=8" + TWO_KINDS);
        assertEquals(0.5, Runs.simulate(network, "cycles=4000").summary().value(Metrics.THROUGHPUT), 0.005);
        Result serial = Runs.simulate(Runs.with(network, "serialSources=true"), "cycles=4000");
        assertEquals(0.25, serial.summary().value(Metrics.THROUGHPUT), 0.005);
    }

    @Test
    void requestsAndRepliesMayDifferInClass() {
        Network network = Runs.network("mesh radix=2 rate=0.03 virtualChannels=2 transactions=1:1:5:0");
        Result result = Runs.simulate(Fabrics.withClasses(network, "ask/answer", ""), "cycles=100000");
        assertEquals(0.03, Fabrics.ofClass(result, "P0-S0", "ask", Metrics.UTILIZATION), 0.002);
        assertEquals(0.15, Fabrics.ofClass(result, "P0-S0", "answer", Metrics.UTILIZATION), 0.01);
    }

    /** With a flit of buffer and a credit loop of three cycles, each channel carries a third of a flit a cycle. */
    @ParameterizedTest
    @CsvSource({
        "virtualChannels=2, 1, 1",
        "virtualChannels=3 a.firstChannel=0 a.lastChannel=1, 2, 1",
        "virtualChannels=3 a.firstChannel=1, 1, 2",
        "virtualChannels=3 a.firstChannel=0 b.firstChannel=2, 1, 1"
    })
    void aClassHasTheChannelsThatItIsGiven(String settings, int ofA, int ofB) {
        Network network = Fabrics.dumbbell(6, "rate=0.5 creditDelay=0 bufferDepth=16 S0-S1.bufferDepth=1" + TWO_KINDS);
        Result result = Runs.simulate(Fabrics.withClasses(network, "a b", settings), "cycles=4000");
        assertEquals(ofA / 3.0, Fabrics.ofClass(result, "S0-S1", "a", Metrics.UTILIZATION), 0.02);
        assertEquals(ofB / 3.0, Fabrics.ofClass(result, "S0-S1", "b", Metrics.UTILIZATION), 0.02);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh radix=3                    |                                   | Link S0-S1: it has 1 virtual channel, but the classes (a, b) need 2
            torus radix=4 virtualChannels=2 |                                   | need 4, as dimension-order routing needs 2 for each
            mesh radix=3 virtualChannels=2 nodeChannels=1 |                     | nodeChannels to 2 or more
            mesh radix=3 virtualChannels=2  | a.firstChannel=1 a.lastChannel=2  | need 3
            mesh radix=3 virtualChannels=4  | a.firstChannel=2 a.lastChannel=1  | before its firstChannel
            torus radix=4 virtualChannels=4 | a.firstChannel=0                  | a: it has 1 virtual channel, but dimension-order routing needs 2
            mesh radix=3 virtualChannels=4 routing=duato | a.firstChannel=0 a.lastChannel=3 b.firstChannel=2 b.lastChannel=3 | escape channel
            """)
    void tooFewChannelsAreALocatedError(String line, String classes, String expected) {
        Network network = Runs.network(line + TWO_KINDS);
        String message = assertThrows(
                        InputException.class,
                        () -> Scenario.of(Fabrics.withClasses(network, "a b", classes == null ? "" : classes)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            virtualChannels=4               | a.priority=1 arbitration=priority
            virtualChannels=2               | a.subnet=0 b.subnet=1
            virtualChannels=2               | a.firstChannel=0 a.lastChannel=1 b.firstChannel=0 b.lastChannel=1
            virtualChannels=6 routing=duato | a.weight=2 arbitration=weighted width=64 S0-S1.width=16 S1-S2.width=128
            virtualChannels=4 routing=duato | a.firstChannel=0 a.lastChannel=3 b.firstChannel=0 b.lastChannel=2
            virtualChannels=4 routing=west-first | arbitration=oldest routerDelay=2
            """)
    void classesKeepARoutingFreeOfDeadlock(String line, String classes) {
        String shape = line.contains("west") ? "mesh" : "torus";
        Network network = Runs.network(shape + " radix=4 rate=0.4 nodeChannels=4 " + line + TWO_KINDS);
        network = Fabrics.withClasses(network, "a b", classes);
        assertFalse(mayDeadlock(network));
        assertEquals(Status.SATURATED, Runs.simulate(network, "cycles=3000").status());
    }

    /** Channel 1 is past the dateline for one class and before it for the other. */
    @Test
    void rangesThatOverlapAcrossLanesAreKnownToDeadlock() {
        Network network = Runs.network("torus radix=6 dimensions=1 virtualChannels=3 nodeChannels=3" + TWO_KINDS);
        assertTrue(mayDeadlock(Fabrics.withClasses(
                network, "a b", "a.firstChannel=0 a.lastChannel=1 b.firstChannel=1 b.lastChannel=2")));
    }

    private static boolean mayDeadlock(Network network) {
        return !Scenario.of(network).deadlockCycle().isEmpty();
    }
}
