package org.crosspoint.ui.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menus of the standalone workbench. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(menu(
                "&File",
                "file",
                ActionFactory.CLOSE,
                ActionFactory.SAVE,
                ActionFactory.SAVE_AS,
                ActionFactory.IMPORT,
                ActionFactory.EXPORT,
                ActionFactory.QUIT));
        bar.add(menu(
                "&Edit",
                "edit",
                ActionFactory.UNDO,
                ActionFactory.REDO,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.DELETE,
                ActionFactory.SELECT_ALL,
                ActionFactory.RENAME));
        bar.add(new Separator("additions"));
    }

    private MenuManager menu(String text, String id, ActionFactory... factories) {
        var menu = new MenuManager(text, id);
        for (ActionFactory factory : factories) {
            var action = factory.create(
                    getActionBarConfigurer().getWindowConfigurer().getWindow());
            register(action);
            menu.add(action);
        }
        menu.add(new Separator("additions"));
        return menu;
    }
}
