package org.crosspoint.ui.properties;

import org.crosspoint.ui.controls.UndoActions;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** What an editor gives the Properties view. It follows the session's selection, whichever part made it. */
@NonNullByDefault({})
public final class PropertiesPage extends Page implements IPropertySheetPage {
    private final NetworkSession session;
    private PropertiesPanel panel;

    public PropertiesPage(NetworkSession session) {
        this.session = session;
    }

    @Override
    public void createControl(Composite parent) {
        panel = new PropertiesPanel(parent, session);
        UndoActions.install(getSite().getActionBars(), session, panel);
    }

    @Override
    public Control getControl() {
        return panel;
    }

    @Override
    public void setFocus() {
        panel.setFocus();
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        // The session has the selection already.
    }
}
