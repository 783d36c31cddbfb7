package org.crosspoint.ui.editor.gesture;

import org.crosspoint.diagram.paint.Painter;

/** What happens from a press of the mouse button to its release. The network changes only at the release. */
interface Gesture {
    /** The pointer has moved far enough from the press for this to be a drag. */
    default void drag(Pointer pointer) {
        // Most gestures only paint their progress.
    }

    /** Paints what the release would do. */
    default void paint(Painter painter, Pointer pointer) {
        // A click or a pan has nothing to show.
    }

    /** The button was released after a drag. */
    void drop(Pointer pointer);

    /** The button was released where it was pressed. */
    default void click(Pointer pointer) {
        // Most gestures need a drag.
    }
}
