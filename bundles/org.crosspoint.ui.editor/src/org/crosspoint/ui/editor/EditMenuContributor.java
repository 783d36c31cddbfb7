package org.crosspoint.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Hands the workbench's Edit menu to whichever network editor is active. */
@NonNullByDefault({})
public final class EditMenuContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        if (editor instanceof NetworkEditor active) {
            active.contributeTo(getActionBars());
        }
    }
}
