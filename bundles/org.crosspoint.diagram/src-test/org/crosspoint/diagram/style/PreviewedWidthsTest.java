package org.crosspoint.diagram.style;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;

class PreviewedWidthsTest {
    @Test
    void aLinkIsDrawnWithTheWidthThatASettingWouldGiveIt() {
        Network network = Settings.generate("mesh size=2 width=64 clock=1GHz");
        var link = (Link) Networks.byName(network).get("S0-S1");
        LinkWidths widths =
                LinkWidths.of(network, Setting.parseLine("S0-S1.width=256")).orElseThrow();
        assertEquals("32 GB/s", widths.capacityText(link));
        assertEquals("Thickness: capacity, 8 GB/s to 32 GB/s", widths.meaning());
        assertEquals("8 GB/s", LinkWidths.of(network).orElseThrow().capacityText(link));
    }
}
