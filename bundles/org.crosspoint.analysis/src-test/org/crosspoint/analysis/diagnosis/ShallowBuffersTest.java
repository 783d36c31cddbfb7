package org.crosspoint.analysis.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;

class ShallowBuffersTest {
    private static String warning(String settings) {
        return ShallowBuffers.warning(Graph.of(Settings.generate("mesh radix=2 " + settings)))
                .orElse("");
    }

    /** A flit spends 2 cycles in the switch after allocation and 1 on the link, and its credit 2 on the way back. */
    @Test
    void oneFlitForACreditLoopOfFiveCyclesIsAFifthOfTheBandwidth() {
        String warning = warning("routerDelay=4 allocationDelay=2");
        assertTrue(warning.contains("to 20.0% of its bandwidth") && warning.contains("bufferDepth of 5 "), warning);
    }

    @Test
    void enoughSlotsOrNoCreditsNeedNoWarning() {
        assertEquals("", warning("routerDelay=4 allocationDelay=2 bufferDepth=5"));
        assertEquals("", warning("routerDelay=4 allocationDelay=2 virtualChannels=4"));
        assertEquals("", warning("routerDelay=4 bufferDepth=unlimited"));
        assertEquals("", warning("linkLatency=6"));
    }
}
