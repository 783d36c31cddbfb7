package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Network;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Omission;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links and switches with widths and clocks of their own, against arithmetic. */
class LinkSpeedTest {
    private static final String UNITS = "clock=1GHz width=120 ";
    private static final String ALONE = " rate=0.002 arrivalScv=0";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Four links of a cycle, and seven more flits. A quarter of the width adds 3 for the first, and 4 each.
            S0-S1.width=30                                                        | 35
            S0-S1.width=30 bufferDepth=unlimited                                  | 35
            P0-S0.width=30                                                        | 35
            S2-M0.width=30                                                        | 35
            S2-M0.width=30 ejection=per-channel injection=per-channel             | 35
            S0-S1.width=80                                                        | 15
            S0-S1.width=30 S1-S2.width=60                                         | 36
            S0-S1.width=30 S1-S2.width=60 bufferDepth=unlimited                   | 36
            # Three routers add 12, less the allocation in the last two, during which the stretched body catches up.
            S0-S1.width=30 routerDelay=4 bufferDepth=8                            | 43
            # One wide link gains nothing; a wide path does.
            S0-S1.width=240                                                       | 11
            S0-S1.width=240 bufferDepth=unlimited                                 | 11
            S0-S1.width=180 routerDelay=4 bufferDepth=8                           | 23
            P0-S0.width=480 S0-S1.width=480 S1-S2.width=240 S2-M0.width=480       | 7.5
            P0-S0.width=480 S0-S1.width=480 S1-S2.width=240 S2-M0.width=480 bufferDepth=unlimited | 7.5
            # Half the clock: 2 for the link, 2 of its cycles to get on and 2 of the switch's to get off, and 2 a flit.
            S0-S1.clock=500MHz                                                    | 25
            S0-S1.clock=500MHz crossingDelay=0                                    | 19
            S0-S1.clock=500MHz crossingDelay=1ns                                  | 21
            S0-S1.clock=500MHz width=120 S0-S1.width=240                          | 18
            # A node runs on the clock of its link, so there is one crossing.
            P0-S0.clock=2GHz                                                      | 12.5
            # Three cycles of 2/3 in S1, and crossings of 2 x 2/3 into it and 2 out of it.
            S1.clock=1.5GHz S1.routerDelay=3 bufferDepth=16                       | 16.333333333333
            S1.clock=500MHz routerDelay=2 bufferDepth=32                          | 25
            S1.clock=500MHz routerDelay=2ns bufferDepth=32                        | 23
            # Three links serve all of it in turn.
            switching=store-and-forward S0-S1.width=30 S1-S2.width=240            | 44
            switching=store-and-forward S0-S1.clock=2GHz                          | 23
            """)
    void aMessageAloneTakesTheUnloadedTime(String settings, double expected) {
        Result result = Runs.simulate("line transactions=1:8:0:0 " + UNITS + settings + ALONE, "cycles=20000");
        assertEquals(expected, result.summary().value(Metrics.LATENCY), 1e-9);
        assertFalse(omitted(result).contains("exact delays"));
    }

    @Test
    void aDelayThatFallsBetweenTicksIsRoundedAndSaidToBe() {
        Result result =
                Runs.simulate("line " + UNITS + "S0-S1.clock=933MHz transactions=1:1:0:0" + ALONE, "cycles=20000");
        assertEquals(3 + 3 / 0.933 + 2, result.summary().value(Metrics.LATENCY), 1 / 48.0);
        assertEquals(List.of("exact delays"), omitted(result));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bufferDepth=32",
                "bufferDepth=32 routerDelay=2",
                "bufferDepth=32 routerDelay=2 virtualChannels=2 speedup=1.5",
                "bufferDepth=unlimited",
                "switching=store-and-forward"
            })
    void aLinkSaturatesAtItsWidthTimesItsClock(String router) {
        String[] speeds = {"width=30", "width=80", "width=180", "clock=2GHz", "width=480", "width=173"};
        double[] flitsPerCycle = {0.25, 2 / 3.0, 1.5, 2, 4, 173 / 120.0};
        for (int i = 0; i < speeds.length; i++) {
            for (int flits : new int[] {1, 8}) {
                String settings = UNITS + router + " S0-S1." + speeds[i] + " transactions=1:" + flits + ":0:0";
                Result result = Runs.simulate(Fabrics.dumbbell(8, settings + " rate=" + 0.7 / flits), "cycles=2000");
                assertEquals(1, flits * result.value("S0-S1", Metrics.THROUGHPUT) / flitsPerCycle[i], 0.02, settings);
                assertEquals(1, result.value("S0-S1", Metrics.UTILIZATION), 0.02, settings);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"30, 0.25", "80, 0.66667", "113, 0.94167", "173, 1.44167", "480, 4"})
    void oneFlitOfBufferKeepsAWholePathBusy(int width, double flitsPerCycle) {
        String widths = "P0-S0.width=W S0-S1.width=W S1-S2.width=W S2-M0.width=W".replace("W", "" + width);
        Result result = Runs.simulate("line rate=1 transactions=1:8:0:0 " + UNITS + widths, "cycles=5000");
        assertEquals(1, 8 * result.summary().value(Metrics.THROUGHPUT) / flitsPerCycle, 0.02);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"virtualChannels=2", "routerDelay=4 bufferDepth=8 virtualChannels=4", "bufferDepth=unlimited"})
    void wideningTheHotLinkRelievesIt(String router) {
        String settings = UNITS + router + " transactions=1:4:0:0 rate=0.08";
        assertEquals(Status.SATURATED, simulate(settings).status());
        Result widened = simulate(settings + " S0-S1.width=240");
        assertEquals(Status.SOLVED, widened.status());
        assertEquals(4 * 0.32 / 2, widened.value("S0-S1", Metrics.UTILIZATION), 0.03);
        assertEquals(0.32, widened.value("P0-S0", Metrics.UTILIZATION), 0.03);
    }

    @Test
    void aWideLinkThatOneShallowChannelCannotFillIsNamedWithARemedyThatWorks() {
        String settings = UNITS + "transactions=1:4:0:0 rate=0.1 S0-S1.width=240";
        Result result = simulate(settings);
        assertEquals(Status.SATURATED, result.status());
        assertTrue(result.warnings().stream().anyMatch(text -> text.matches("S0-S1 could .* or bufferDepth to 8,.*")));
        assertEquals(Status.SOLVED, simulate(settings + " bufferDepth=8").status());
    }

    /** Saturation throughput is what shows any change in a router's timing. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "virtualChannels=2",
                "routerDelay=4 bufferDepth=4 virtualChannels=2",
                "routerDelay=3 bufferDepth=4 virtualChannels=2 speculative=true",
                "routerDelay=3 bufferDepth=4 virtualChannels=2 waitForTailCredit=true",
                "routerDelay=4 bufferDepth=8 virtualChannels=2 speedup=2"
            })
    void wideningAnIdleLinkChangesNothingElse(String router) {
        var drawing = new Drawing().bothWays("S0", "S1", 1).path("S0", "S9", "S1");
        for (int number = 0; number < 6; number++) {
            drawing.node(number, "S" + number / 3);
        }
        Network network = Runs.with(drawing.network(), UNITS + router + " transactions=1:3:0:0 rate=0.4");
        double before = throughput(network, 10_000);
        assertEquals(1, throughput(Runs.with(network, "S0-S9.width=360 S9-S1.width=240"), 10_000) / before, 0.025);
    }

    @ParameterizedTest
    @CsvSource({
        "virtualChannels=2, 0.5",
        "routerDelay=4 bufferDepth=4 virtualChannels=2, 0.5",
        "routerDelay=3 bufferDepth=2, 3"
    })
    void aNetworkWhosePartsAllRunAtAnotherClockIsThatMuchFaster(String router, double factor) {
        Network network = Runs.network("mesh radix=3 transactions=1:4:0:0 rate=1 " + UNITS + router);
        double before = throughput(network, 6000);
        network.getLinks().forEach(link -> link.setClock(factor * 1e9));
        Networks.nodes(network, Switch.class).forEach(node -> node.setClock(factor * 1e9));
        assertEquals(1, throughput(network, (int) (6000 / factor)) / before / factor, 0.03);
    }

    @Test
    void scalingEveryClockTogetherChangesNoFigureInCycles() {
        String line =
                "mesh radix=3 width=64 routerDelay=2 bufferDepth=4 transactions=1:4:0:0 rate=0.05 clock=%dMHz S4.clock=%dMHz S0-S1.clock=%dMHz";
        Result slow = Runs.simulate(line.formatted(600, 900, 400), "cycles=5000");
        Result fast = Runs.simulate(line.formatted(1800, 2700, 1200), "cycles=5000");
        assertEquals(slow.summary().value(Metrics.LATENCY), fast.summary().value(Metrics.LATENCY));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S0-S1.width=480",
                "S0-S1.width=60",
                "S0-S1.clock=2GHz",
                "S0-S1.width=480 switching=store-and-forward"
            })
    void aLinksSpeedMovesNoRoute(String change) {
        String line = "mesh radix=2 routing=shortest-path transactions=1:1:0:0 rate=0.1 bufferDepth=unlimited " + UNITS;
        Result result = Runs.simulate(line + change, "cycles=50000");
        assertEquals(0.1 * 2 / 3, result.value("S0-S1", Metrics.THROUGHPUT), 0.005);
    }

    @ParameterizedTest
    @CsvSource({
        "S0-S1.clock=65GHz, Link S0-S1, 1/64 and 64",
        "S1.clock=1MHz, Switch S1, 1/64 and 64",
        "S0-S1.width=1200 S0-S1.clock=8GHz, Link S0-S1, 1/1024 and 64"
    })
    void aRatioPastTheLimitIsRefusedByName(String settings, String place, String limits) {
        String message = assertThrows(InputException.class, () -> Scenario.of(Runs.network("line " + UNITS + settings)))
                .getMessage();
        assertTrue(message.contains(place) && message.contains(limits), message);
    }

    @Test
    void deflectionSaysThatItHasOneWidthAndClock() {
        String settings = "switching=deflection S0-S1.width=30 S1.clock=2GHz";
        assertEquals(
                List.of("width", "clock"), omitted(Runs.simulate("line " + UNITS + settings + ALONE, "cycles=20000")));
    }

    private static List<String> omitted(Result result) {
        return result.notModelled().stream().map(Omission::parameter).toList();
    }

    private static Result simulate(String settings) {
        return Runs.simulate(Fabrics.dumbbell(4, settings), "cycles=20000");
    }

    private static double throughput(Network network, int cycles) {
        return Runs.simulate(network, "cycles=" + cycles).summary().value(Metrics.THROUGHPUT);
    }
}
