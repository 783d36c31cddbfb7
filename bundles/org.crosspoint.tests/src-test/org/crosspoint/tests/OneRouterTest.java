package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The models and the simulator take a switch for the same kind of router. Queues at inputs and at outputs are 33% apart. */
class OneRouterTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "bufferDepth=unlimited",
                "bufferDepth=unlimited creditDelay=0",
                "bufferDepth=1000000 creditDelay=0",
                "bufferDepth=unlimited routerDelay=1"
            })
    void theBestModelOfACrossbarAgreesWithItsSimulation(String router) {
        Network crossbar = Settings.generate("crossbar processors=8 memories=8 switching=wormhole linkLatency=1"
                + " transactions=1:8:0:0 rate=0.055 " + router);
        double simulated = latency(crossbar, new Request(null, Setting.parseLine("cycles=800000"), "simulation"));
        assertEquals(simulated, latency(crossbar, Request.DEFAULT), 0.05 * simulated);
    }

    private static double latency(Network network, Request request) {
        return new Analysis().run(network, request, Progress.NONE).summary().value(Metrics.LATENCY);
    }
}
