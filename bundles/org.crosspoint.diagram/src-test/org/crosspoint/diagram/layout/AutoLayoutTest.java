package org.crosspoint.diagram.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crosspoint.diagram.Drawing;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.diagram.edit.NodeKind;
import org.crosspoint.diagram.geometry.NetworkGeometry;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.model.Node;
import org.crosspoint.model.Switch;
import org.junit.jupiter.api.Test;

class AutoLayoutTest {
    private final Drawing drawing = new Drawing();

    @Test
    void stagesRunFromProcessorsToMemories() {
        Node hub = drawing.create(NodeKind.SWITCH, 0, 0);
        for (int i = 0; i < 3; i++) {
            drawing.connect(drawing.create(NodeKind.PROCESSOR, 0, 0), hub, true);
            drawing.connect(drawing.create(NodeKind.MEMORY, 0, 0), hub, true);
        }
        layOutWithoutOverlap();
        assertTrue(drawing.centre("P2").x() < drawing.centre("S0").x());
        assertTrue(drawing.centre("S0").x() < drawing.centre("M0").x());
    }

    @Test
    void aRingIsDrawnRoundWithLooseNodesBesideIt() {
        for (int i = 0; i < 6; i++) {
            drawing.connect(drawing.create(NodeKind.NODE, 0, 0), drawing.create(NodeKind.SWITCH, 0, 0), true);
        }
        for (int i = 0; i < 6; i++) {
            drawing.connect(drawing.node("S" + i), drawing.node("S" + (i + 1) % 6), true);
        }
        drawing.create(NodeKind.MEMORY, 0, 0);
        drawing.create(NodeKind.SWITCH, 0, 0);
        layOutWithoutOverlap();
        Vec first = drawing.centre("S0");
        assertTrue(first.distance(drawing.centre("S3")) > 1.7 * first.distance(drawing.centre("S1")));
    }

    @Test
    void switchesWithCoordinatesStandOnTheirGrid() {
        for (int i = 0; i < 4; i++) {
            ((Switch) drawing.create(NodeKind.SWITCH, 0, 0)).getCoordinates().addAll(List.of(i / 2, i % 2));
        }
        layOutWithoutOverlap();
        assertEquals(drawing.centre("S0").y(), drawing.centre("S1").y());
        assertEquals(drawing.centre("S1").x(), drawing.centre("S3").x());
    }

    private void layOutWithoutOverlap() {
        drawing.run(Edits.layout(drawing.network));
        NetworkGeometry geometry = NetworkGeometry.of(drawing.network);
        for (Node a : drawing.network.getNodes()) {
            for (Node b : drawing.network.getNodes()) {
                assertFalse(a != b && geometry.box(a).grown(-1).intersects(geometry.box(b)), a + " covers " + b);
            }
        }
    }
}
