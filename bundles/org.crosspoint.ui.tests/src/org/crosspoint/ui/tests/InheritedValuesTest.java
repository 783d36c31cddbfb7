package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.crosspoint.model.Group;
import org.crosspoint.model.Node;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.ui.properties.PropertiesPanel;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class InheritedValuesTest extends SessionFixture {
    @Test
    void anEmptyFieldSaysWhatItInheritsAndFromWhere() {
        start("mesh radix=2 clock=1GHz width=128 bufferDepth=4 linkLatency=3ns");
        session.edit("Group", () -> {
            Group group = XpnetFactory.eINSTANCE.createGroup();
            group.setId("north");
            group.setName("north");
            group.getMembers().addAll(List.of((Node) named("S0"), (Node) named("S1")));
            session.network().getGroups().add(group);
        });
        set("north.bufferDepth=16");
        show(PropertiesPanel::new);
        select("S0-S1");
        assertEquals(List.of("16 (north)", "3ns (network)"), List.of(hint("Buffer depth"), hint("Link latency")));
        select("S2-S3");
        assertEquals("4 (network)", hint("Buffer depth"));
        select("S0-S1", "S2-S3");
        assertEquals("various", hint("Buffer depth"));
        // The link of a node takes one cycle under wormhole switching, whatever the others take.
        select("P0-S0");
        assertEquals("1 (automatic)", hint("Link latency"));

        select("S3");
        Ui.choose(shell, "Arbitration", "oldest");
        Ui.choose(shell, "Arbitration", "round-robin (network)");
        assertFalse(((Switch) named("S3")).isSetArbitration());
    }

    private String hint(String label) {
        return Ui.field(shell, label, Text.class).getMessage();
    }
}
