package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Network;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Virtual channels that two classes of a routing share. */
class ChannelClassesTest {
    /** A message of one flit holds a channel for eight cycles, so a lone flow shows how many it can use. */
    @ParameterizedTest
    @CsvSource({
        "divided, P1>M2, 1",
        "divided, P4>M0, 2",
        "shared,  P1>M2, 2",
        "shared,  P4>M0, 2",
    })
    void eitherClassCanUseTheSharedChannel(String spare, String flow, int channels) {
        Network ring = Runs.network("torus radix=5 dimensions=1 dateline=whole-ring virtualChannels=3 nodeChannels=8"
                + " routerDelay=4 bufferDepth=8 waitForTailCredit=true transactions=1:1:0:0 rate=1 spareChannels="
                + spare);
        Drawing.flows(ring, flow);
        assertEquals(
                channels / 8.0, Runs.simulate(ring, "cycles=20000").summary().value(Metrics.THROUGHPUT), 1e-3);
    }

    /** Short messages in deep buffers are what would put one class behind the other. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "torus radix=8 dimensions=1 direction=unidirectional",
                "torus radix=8 dimensions=1 direction=unidirectional routerDelay=3",
                "torus radix=8 dimensions=1 direction=unidirectional routerDelay=3 speculative=true speedup=1.5",
                "torus radix=5 dateline=whole-ring routerDelay=4",
                "mesh radix=4 routing=o1turn routerDelay=4",
                "mesh radix=4 routing=valiant routerDelay=4",
                "torus radix=5 routing=valiant routerDelay=4 virtualChannels=7"
            })
    void sharingNeverDeadlocks(String network) {
        String common = " virtualChannels=3 spareChannels=shared bufferDepth=4 transactions=1:2:0:0 rate=0.5 ";
        Result result = Runs.simulate(network.replaceFirst(" ", common), "cycles=20000");
        assertEquals(Status.SATURATED, result.status(), result.warnings()::toString);
    }
}
