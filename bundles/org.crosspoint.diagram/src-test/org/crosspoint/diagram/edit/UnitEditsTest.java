package org.crosspoint.diagram.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.crosspoint.model.Network;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.common.command.Command;
import org.junit.jupiter.api.Test;

class UnitEditsTest {
    @Test
    void whatDependsOnTheClockIsUndoneWithIt() {
        Network network = Settings.generate("mesh radix=2 clock=1GHz routerDelay=3ns");
        Command edit = Edits.of(network, "Set clock", () -> network.setClock(2e9));
        edit.canExecute();
        edit.execute();
        assertEquals(6, network.getRouterDelay());
        edit.undo();
        assertEquals(3, network.getRouterDelay());
        edit.redo();
        assertEquals(6, network.getRouterDelay());
    }
}
