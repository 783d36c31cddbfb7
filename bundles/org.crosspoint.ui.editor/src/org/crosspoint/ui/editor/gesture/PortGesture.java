package org.crosspoint.ui.editor.gesture;

import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.model.Node;

/** Gives a node a port on the side where it is clicked. */
record PortGesture(Editing editing, Node node) implements Gesture {
    @Override
    public void click(Pointer pointer) {
        editing.apply(network -> Edits.addPort(node, pointer.place()));
    }

    @Override
    public void drop(Pointer pointer) {
        click(pointer);
    }
}
