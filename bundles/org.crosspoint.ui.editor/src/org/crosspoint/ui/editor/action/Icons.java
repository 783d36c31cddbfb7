package org.crosspoint.ui.editor.action;

import org.crosspoint.ui.Icon;
import org.crosspoint.ui.editor.gesture.Tool;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The images that only the editor uses. */
final class Icons {
    private Icons() {}

    static ImageDescriptor named(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    static ImageDescriptor of(Tool tool) {
        return switch (tool) {
            case SELECT -> named("select");
            case PROCESSOR -> Icon.PROCESSOR.descriptor();
            case MEMORY -> Icon.MEMORY.descriptor();
            case NODE -> named("node");
            case SWITCH -> Icon.SWITCH.descriptor();
            case PORT -> Icon.PORT.descriptor();
            case ONE_WAY -> named("one-way");
            case TWO_WAY -> named("two-way");
            case NOTE -> named("note");
        };
    }
}
