package org.crosspoint.sirius.live;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crosspoint.sirius.StandIn;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

class ChangeFlagTest {
    @Test
    void onlyAChangeToItsOwnDiagramRaisesIt() {
        EObject own = StandIn.diagram("overview");
        EObject other = StandIn.diagram("overview");
        var flag = new ChangeFlag();
        flag.watch(own);
        StandIn.set(other, "name", "edited");
        assertFalse(flag.isRaised());
        StandIn.set(own.eContents().get(0), "name", "edited");
        assertTrue(flag.isRaised());

        flag.watch(other);
        StandIn.set(own, "name", "reloaded");
        assertFalse(flag.isRaised());
    }
}
