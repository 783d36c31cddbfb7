package org.crosspoint.ui.editor.gesture;

import java.util.function.Consumer;

/** Does one thing at the release, whether or not the pointer has moved. */
record ClickGesture(Consumer<Pointer> action) implements Gesture {
    @Override
    public void click(Pointer pointer) {
        action.accept(pointer);
    }

    @Override
    public void drop(Pointer pointer) {
        click(pointer);
    }
}
