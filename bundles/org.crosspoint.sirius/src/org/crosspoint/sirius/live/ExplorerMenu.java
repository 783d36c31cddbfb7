package org.crosspoint.sirius.live;

import org.crosspoint.model.Network;
import org.crosspoint.sirius.bridge.EmfValidation;
import org.crosspoint.ui.Icon;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/** Crosspoint's entries in the Model Explorer's context menu, for a network or any part of one. */
public final class ExplorerMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        var menu = new MenuManager();
        ISelection selection = PlatformUI.getWorkbench()
                .getActiveWorkbenchWindow()
                .getActivePage()
                .getSelection();
        if (selection instanceof IStructuredSelection items && items.size() == 1) {
            PropertiesSection.subjectOf(items.getFirstElement()).ifPresent(subject -> fill(menu, subject));
        }
        return menu.getItems();
    }

    private static void fill(IMenuManager menu, EObject subject) {
        LiveSessions.holding(subject).ifPresent(sirius -> {
            menu.add(new Separator());
            menu.add(MenuItems.action("Validate", Icon.SOLVED, () -> EmfValidation.run(sirius.domain(), subject)));
            MenuItems.addTables(menu, sirius, (Network) EcoreUtil.getRootContainer(subject));
            menu.add(new Separator());
        });
    }
}
