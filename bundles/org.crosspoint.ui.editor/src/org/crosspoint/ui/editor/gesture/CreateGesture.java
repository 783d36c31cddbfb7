package org.crosspoint.ui.editor.gesture;

import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.diagram.edit.NodeKind;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.diagram.paint.Painter;

/** Places a new node where the button is released. */
record CreateGesture(Editing editing, NodeKind kind) implements Gesture {
    @Override
    public void click(Pointer pointer) {
        editing.apply(network -> Edits.create(network, kind, centre(pointer)));
    }

    @Override
    public void drop(Pointer pointer) {
        click(pointer);
    }

    @Override
    public void paint(Painter painter, Pointer pointer) {
        painter.outline(
                editing.view().toSurface(kind.outlineAt(centre(pointer))),
                4,
                editing.theme().route(),
                1.5);
    }

    private static Vec centre(Pointer pointer) {
        return pointer.snaps() ? pointer.place().snapped() : pointer.place();
    }
}
