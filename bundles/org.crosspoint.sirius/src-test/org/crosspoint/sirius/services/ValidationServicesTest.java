package org.crosspoint.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.sirius.StandIn;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;

class ValidationServicesTest {
    private final Network network = StandIn.loaded(Settings.generate("mesh radix=2"));
    private final Memory memory = Networks.nodes(network, Memory.class).get(0);
    private final ValidationServices rules = new ValidationServices();

    @Test
    void anErrorComesAndGoesWithItsCause() {
        assertEquals("", rules.errors(memory));
        memory.setSlowdown(-1);
        assertTrue(rules.errors(memory).contains("slowdown"), rules.errors(memory));
        assertEquals("", rules.warnings(memory) + rules.errors(network));
        memory.setSlowdown(1);
        assertEquals("", rules.errors(memory));
    }

    @Test
    void aLoosePortIsAWarning() {
        var node = network.getNodes().get(0);
        Edits.addPort(node, null).execute();
        var port = node.getPorts().get(node.getPorts().size() - 1);
        assertTrue(rules.warnings(port).contains("unconnected"), rules.warnings(port));
        assertEquals("", rules.errors(port));
    }

    @Test
    void whatIsNotDrawnIsMarkedOnTheDiagram() {
        network.getWorkloads().get(0).setHotFraction(2);
        network.getLinks().get(0).setTarget(null);
        assertTrue(rules.errors(network).contains("hotFraction"), rules.errors(network));
        assertTrue(rules.errors(network).contains("lacks a port"), rules.errors(network));
    }
}
