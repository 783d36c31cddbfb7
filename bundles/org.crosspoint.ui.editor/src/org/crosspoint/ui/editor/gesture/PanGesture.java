package org.crosspoint.ui.editor.gesture;

import org.crosspoint.ui.editor.canvas.Camera;

/** Drags the paper. */
record PanGesture(Camera camera, Pointer start) implements Gesture {
    @Override
    public void drag(Pointer pointer) {
        camera.pan(pointer.pixel().minus(camera.view().toSurface(start.place())));
    }

    @Override
    public void drop(Pointer pointer) {
        drag(pointer);
    }
}
