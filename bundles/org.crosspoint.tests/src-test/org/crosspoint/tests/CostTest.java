package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mesh of 2x2 has 8 links between switches, 8 to and from nodes, and 4 switches of 3 inputs and 3 outputs. */
class CostTest {
    private static final String MESH = "mesh radix=2 width=32 virtualChannels=2 bufferDepth=4 ";

    @ParameterizedTest
    @CsvSource({
        // 16 x 32 wires, 16 x 2 x 4 x 32 bits of buffer, and 4 x 9 x 32 crosspoint bits.
        "bufferCost=0 crossbarCost=0, 512",
        "wireCost=0 crossbarCost=0, 4096",
        "wireCost=0 bufferCost=0, 1152",
        "wireCost=2 bufferCost=0.5 crossbarCost=3, 6528",
        // 32 more wires, and half as many more bits in 3 crosspoints at each end.
        "S0-S1.width=64, 5888",
        "S0-S1.bufferDepth=5, 5824",
        "clock=1GHz S0-S1.clock=3GHz, 5760",
        "S0-S1.failed=true, 5760",
        "subnets=2, 11520",
        "routerDelay=2 inputSpeedup=2, 6912",
        "bufferDepth=unlimited, 1664",
        "switching=store-and-forward, 1664",
        "width=, 11520"
    })
    void countsWiresBuffersAndCrossbars(String settings, double cost) {
        assertEquals(cost, Graph.of(Settings.generate(MESH + settings)).cost());
    }

    @Test
    void isInTheSummaryOfASaturatedResultToo() {
        var result = new Analysis().run(Settings.generate(MESH + "rate=5"), Request.DEFAULT, Progress.NONE);
        assertEquals(5760, result.summary().value(Metrics.COST));
    }
}
