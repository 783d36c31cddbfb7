package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.Network;
import org.crosspoint.topology.Omission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who goes first in the network, against queueing theory and exact shares. */
class ArbitrationTest {
    private static final String SHARED = " a.firstChannel=0 b.firstChannel=0";

    /** Class k waits R / ((1 - load above k) (1 - load from k up)), where R is the mean residual service. */
    @ParameterizedTest
    @CsvSource({"arbitration=priority, 0", "S0.arbitration=priority, 1"})
    void priorityClassesHaveCobhamsWaits(String arbitration, int scv) {
        Network network = Fabrics.dumbbell(
                2, "switching=store-and-forward rate=0.15 transactions=3:1:0:0,2:2:0:0,1:6:0:0 linkScv=" + scv);
        Result result = Runs.simulate(
                Fabrics.withClasses(network, "a b c", "a.priority=5 b.priority=1 c.priority=-1 " + arbitration),
                "cycles=600000");
        double residual = (1 + scv) * (0.15 * 1 + 0.1 * 4 + 0.05 * 36) / 2;
        assertEquals(1, wait(result, "a") / (residual / 0.85), 0.04);
        assertEquals(1, wait(result, "b") / (residual / (0.85 * 0.65)), 0.04);
        assertEquals(1, wait(result, "c") / (residual / (0.65 * 0.35)), 0.06);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "switching=store-and-forward",
                "bufferDepth=unlimited",
                "virtualChannels=2",
                "virtualChannels=2 bufferDepth=8 routerDelay=2",
                "virtualChannels=4 bufferDepth=8 routerDelay=4",
                "virtualChannels=2 bufferDepth=8 routerDelay=2 speculative=true",
                "virtualChannels=2 bufferDepth=8 routerDelay=2 width=128 S0-S1.width=32",
                "virtualChannels=2 bufferDepth=4 width=128 S0-S1.width=32",
                "bufferDepth=2" + SHARED
            })
    void anOverloadedLinkIsSharedByWeightWhateverTheLengths(String router) {
        Result result = overload(3, router, "arbitration=weighted a.weight=3");
        assertEquals(0.75, Fabrics.ofClass(result, "S0-S1", "a", Metrics.UTILIZATION), 0.02);
        assertEquals(0.25, Fabrics.ofClass(result, "S0-S1", "b", Metrics.UTILIZATION), 0.02);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"virtualChannels=2", "virtualChannels=2 bufferDepth=8 routerDelay=2", "bufferDepth=unlimited"})
    void theLinksOfNodesAreSharedByWeightToo(String router) {
        Result fromOne = overload(1, router, "arbitration=weighted a.weight=3");
        assertEquals(0.75, Fabrics.ofClass(fromOne, "P0-S0", "a", Metrics.UTILIZATION), 0.02);
        Network toOne = Runs.with(
                new Drawing().path("P0", "S0", "M0").path("P1", "S0").network(), "rate=1 transactions=1:2:0:0,1:5:0:0");
        Result result = Runs.simulate(
                Fabrics.withClasses(toOne, "a b", router + " arbitration=weighted a.weight=3"), "cycles=5000");
        assertEquals(0.75, Fabrics.ofClass(result, "S0-M0", "a", Metrics.UTILIZATION), 0.02);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "switching=store-and-forward",
                "virtualChannels=2",
                "virtualChannels=2 bufferDepth=8 routerDelay=2",
                "virtualChannels=2 bufferDepth=8 routerDelay=2 width=128 S0-S1.width=32",
                "bufferDepth=2" + SHARED
            })
    void aHigherPriorityThatFillsALinkLeavesNoneOfIt(String router) {
        Result result = overload(3, router, "arbitration=priority b.priority=1");
        assertEquals(1, Fabrics.ofClass(result, "S0-S1", "b", Metrics.UTILIZATION), 0.01);
    }

    /** Taking turns halves the share at each merge. By age, equal demands get equal shares. */
    @ParameterizedTest
    @ValueSource(
            strings = {"bufferDepth=2", "bufferDepth=8 routerDelay=2", "bufferDepth=8 routerDelay=2 speculative=true"})
    void oldestFirstIsFairOnAParkingLot(String router) {
        var drawing = new Drawing().path("P0", "S0", "S1", "S2", "S3", "M0");
        IntStream.range(1, 4).forEach(i -> drawing.path("P" + i, "S" + i));
        Network network = Runs.with(drawing.network(), "rate=0.3 arrivalScv=0 transactions=1:4:0:0 " + router);
        Result byTurns = Runs.simulate(network, "cycles=8000");
        Result byAge = Runs.simulate(Runs.with(network, "arbitration=oldest"), "cycles=8000");
        double[] halved = {0.125, 0.125, 0.25, 0.5};
        for (int i = 0; i < 4; i++) {
            assertEquals(halved[i], byTurns.value("P" + i + "-S" + i, Metrics.UTILIZATION), 0.01);
            assertEquals(0.25, byAge.value("P" + i + "-S" + i, Metrics.UTILIZATION), 0.01);
        }
    }

    @Test
    void aRouterThatRanksWithinInputsLetsThemTakeTurns() {
        Network network = Fabrics.dumbbell(
                2, "rate=1 transactions=1:4:0:0,1:4:0:0 virtualChannels=4 routerDelay=2 bufferDepth=8");
        Result result = Runs.simulate(
                Fabrics.withClasses(
                        network, "a b", "arbitration=priority ranksWithinInputs=true b.priority=1 P0.rateFactor=0.2"),
                "cycles=20000");
        // P0 asks for 0.4 of the link in each class. By priority its lower class would get nothing.
        assertEquals(0.5, result.value("P0-S0", Metrics.UTILIZATION), 0.02);
    }

    @Test
    void prioritiesThatNoArbiterReadsAreReported() {
        Result result = overload(2, "virtualChannels=2", "a.priority=1 b.weight=2");
        assertEquals(0.5, Fabrics.ofClass(result, "S0-S1", "a", Metrics.UTILIZATION), 0.02);
        assertTrue(result.notModelled().stream()
                .map(Omission::parameter)
                .toList()
                .containsAll(List.of("priority", "weight")));
    }

    private static Result overload(int sources, String router, String settings) {
        Network network = Fabrics.dumbbell(sources, "rate=1 transactions=1:2:0:0,1:5:0:0");
        return Runs.simulate(Fabrics.withClasses(network, "a b", router + " " + settings), "cycles=5000");
    }

    private static double wait(Result result, String name) {
        return Fabrics.ofClass(result, "S0-S1", name, Metrics.WAITING_TIME);
    }
}
