package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Valiant's routing, with and without its early exit. */
class DetoursTest {
    /**
     * Among four switches that are all joined, each leg is a link three times in four. With the exit, a message to another
     * switch needs one link if its waypoint is either end, and two otherwise.
     */
    @ParameterizedTest
    @CsvSource({"false, wormhole, 1.5", "true, wormhole, 1.125", "true, store-and-forward, 1.125"})
    void anEarlyExitSavesTheRestOfTheDetour(boolean earlyExit, String switching, double hops) {
        Result result = Runs.simulate(
                "flatbutterfly radix=4 dimensions=1 concentration=2 routing=valiant virtualChannels=2 includeSelf=true"
                        + " localAccess=switch transactions=1:1:0:0 rate=0.2 switching=" + switching + " earlyExit="
                        + earlyExit,
                "cycles=50000");
        assertEquals(hops, result.summary().value(Metrics.HOPS), 0.01);
    }
}
