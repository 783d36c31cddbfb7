package org.crosspoint.diagram.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Map;
import org.crosspoint.diagram.Drawing;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.check.ModelCheck;
import org.crosspoint.model.query.Ids;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DeletionTest {
    private final Drawing drawing = Drawing.ofTwoNodes();
    private final Network network = drawing.network;
    private final Workload workload = new Ids(network).assign(XpnetFactory.eINSTANCE.createWorkload());

    @BeforeEach
    void referToEveryNode() {
        workload.setName("load");
        workload.setSource(XpnetFactory.eINSTANCE.createOpenSource());
        workload.setHotNode((Memory) drawing.node("M1"));
        workload.setHotFraction(0.2);
        for (int i = 0; i < 2; i++) {
            Flow flow = XpnetFactory.eINSTANCE.createFlow();
            flow.setSource((Processor) drawing.node("P" + i));
            flow.setDestination((Memory) drawing.node("M" + (1 - i)));
            workload.getFlows().add(flow);
            SourceOverride override = XpnetFactory.eINSTANCE.createSourceOverride();
            override.setProcessor(flow.getSource());
            workload.getOverrides().add(override);
        }
        drawing.run(
                Edits.of(network, "Add Workload", () -> network.getWorkloads().add(workload)));
    }

    @Test
    void nothingRefersToADeletedNode() {
        drawing.run(Edits.delete(network, List.of(drawing.node("P1"), drawing.node("M1"), drawing.node("S1"))));
        assertEquals(List.of("P0", "M0", "S0"), drawing.nodeNames());
        assertEquals(List.of(), workload.getFlows());
        assertEquals(1, workload.getOverrides().size());
        assertNull(workload.getHotNode());
        assertEquals(0, workload.getHotFraction());
        assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(network));
        assertEquals(List.of(), ModelCheck.hardware(network));
    }

    @Test
    void aMemoryTakesOverTheLinksOfItsDeletedHost() {
        drawing.run(Edits.delete(network, List.of(drawing.node("P1"))));
        assertNull(((Memory) drawing.node("M1")).getHost());
        assertNotNull(drawing.link("S1-M1"));
        assertEquals(1, workload.getFlows().size());
        assertEquals(0.2, workload.getHotFraction());
        assertEquals(List.of(), ModelCheck.hardware(network));
    }

    @Test
    void workloadsCanBeDeletedButNotTheNetwork() {
        drawing.run(Edits.delete(network, List.of(workload, workload.getFlows().get(0))));
        assertEquals(List.of(), network.getWorkloads());
        assertFalse(Edits.delete(network, List.of(network, workload)).canExecute());
    }
}
