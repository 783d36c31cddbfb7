package org.crosspoint.topology.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crosspoint.model.Network;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.paths.RoutingTables;
import org.junit.jupiter.api.Test;

class ResizingTest {
    private final Network line = Settings.generate("mesh radix=3 dimensions=1");

    ResizingTest() {
        line.getRoutingTable().addAll(RoutingTables.of(line));
    }

    @Test
    void theRoutingTableMovesToTheLargerNetwork() {
        Network longer = Settings.apply(line, null, Setting.parseLine("radix=4"));
        assertEquals(line.getRoutingTable().size(), longer.getRoutingTable().size());
        for (RouteEntry row : longer.getRoutingTable()) {
            assertSame(longer, row.getDestination().eContainer());
            assertSame(longer, row.getLinks().get(0).eContainer());
        }
    }

    @Test
    void aSizeThatWouldLoseRoutesIsDeclined() {
        assertTrue(assertThrows(InputException.class, () -> Settings.apply(line, null, Setting.parseLine("radix=2")))
                .getMessage()
                .contains("routes"));
    }
}
