package org.crosspoint.sirius.live;

import org.crosspoint.sirius.bridge.SiriusEditor;
import org.crosspoint.ui.properties.PropertiesPanel;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IFilter;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/** Crosspoint's form, with its units, help and checks, as a tab of Sirius's Properties view. */
@NonNullByDefault({})
public final class PropertiesSection extends AbstractPropertySection {
    /** Offers the tab for whatever is selected in a diagram of a network. */
    public static final class Filter implements IFilter {
        @Override
        public boolean select(Object selected) {
            return SiriusEditor.subjectOf(selected).isPresent();
        }
    }

    private Composite holder;
    private NetworkSession shown;

    @Override
    public void createControls(Composite parent, TabbedPropertySheetPage page) {
        holder = parent;
        holder.setLayout(new FillLayout());
    }

    @Override
    public void setInput(IWorkbenchPart part, ISelection selection) {
        super.setInput(part, selection);
        LiveEditors.sessionOf(part).filter(session -> session != shown).ifPresent(session -> {
            shown = session;
            for (Control old : holder.getChildren()) {
                old.dispose();
            }
            new PropertiesPanel(holder, session).requestLayout();
        });
    }

    @Override
    public boolean shouldUseExtraSpace() {
        return true;
    }
}
