package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Passage;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.Network;
import org.junit.jupiter.api.Test;

/** Where the time of a stream goes, against values that are known exactly. */
class StreamTimesTest {
    private static Passage passage(Result result, String stream, String link, boolean replies) {
        return result.passages().stream()
                .filter(found -> found.stream().name().equals(stream)
                        && found.link().name().equals(link)
                        && found.replies() == replies)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void thePartsAreThoseOfTheQueues() {
        Network network = Streams.add(
                Streams.wired("P0-S0.linkLatency=4 S0-P0.linkLatency=3 M0.accessLatency=20 P1-S0.linkLatency=2"),
                "a P0 M0 size=1 rate=0.125",
                "b P1 M1 size=1 rate=0.1 arrivalScv=0 operation=send");
        Result result = Runs.simulate(network, "findHeadroom=no");
        // M/D/1 at half load waits half a service. Its departures are too far apart to queue on the way back.
        Streams.assertNear(2 + 4, result, "a", Metrics.OUTWARD_TIME);
        assertEquals(20, result.value("a", Metrics.TIME_AT_MEMORY), 1e-6);
        assertEquals(3, result.value("a", Metrics.RETURN_TIME), 1e-6);
        Figures entry = passage(result, "a", "P0-S0", false).figures();
        assertEquals(
                2, entry.value(Metrics.WAITING_TIME), 2 * entry.confidence().get(Metrics.WAITING_TIME));
        assertEquals(0, passage(result, "a", "S0-P0", true).figures().value(Metrics.WAITING_TIME), 1e-6);
        assertEquals(2, result.value("b", Metrics.OUTWARD_TIME), 1e-6);
        assertEquals(0, result.value("b", Metrics.TIME_AT_MEMORY));
        assertEquals(0, result.value("b", Metrics.RETURN_TIME));
    }

    @Test
    void aSaturatedStreamHasNoWaits() {
        Result result = Runs.simulate(
                Streams.add(Streams.wired("P0-S0.linkLatency=4"), "a P0 M0 size=1 rate=0.5", "b P1 M1 size=1 rate=0.1"),
                "findHeadroom=no");
        assertEquals(
                List.of("b"),
                result.passages().stream()
                        .map(found -> found.stream().name())
                        .distinct()
                        .toList());
    }
}
