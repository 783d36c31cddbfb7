package org.crosspoint.ui.editor.action;

import java.util.HashMap;
import java.util.function.Function;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** The images of this bundle. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor named(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** Makes images that last as long as the control. */
    public static Function<String, Image> ownedBy(Control control) {
        var resources = new LocalResourceManager(JFaceResources.getResources(), control);
        var images = new HashMap<String, Image>();
        return name -> images.computeIfAbsent(name, unused -> resources.create(named(name)));
    }
}
