package org.crosspoint.ui.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The diagram in the middle, what can be changed on its right, and the figures below it. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.crosspoint.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        var side = layout.createFolder("side", IPageLayout.RIGHT, 0.75f, layout.getEditorArea());
        side.addView(IPageLayout.ID_PROP_SHEET);
        side.addView(IPageLayout.ID_OUTLINE);
    }
}
