package org.crosspoint.ui.canvas;

import java.util.List;
import java.util.function.Consumer;
import org.crosspoint.diagram.style.LinkFilter;
import org.crosspoint.diagram.style.ScaleRange;
import org.crosspoint.topology.graph.ElementKind;
import org.crosspoint.topology.graph.ElementRef;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;

/** The menus of a drawing's {@link ViewChoices}. They are filled as they open, since streams come and go. */
public record ViewMenus(ViewChoices choices) {
    private static final List<Integer> FEW = List.of(3, 10, 30);

    public void addTo(IMenuManager menu) {
        menu.add(submenu("Show &Links", this::fillFilters));
        menu.add(submenu("Colour &Scale", this::fillRanges));
    }

    public void fillFilters(IMenuManager menu) {
        menu.add(filter("&All", LinkFilter.ALL));
        FEW.forEach(count -> menu.add(filter("The Busiest " + count, new LinkFilter.Busiest(count))));
        for (ElementKind kind : List.of(ElementKind.STREAM, ElementKind.CLASS)) {
            menu.add(new Separator());
            for (ElementRef subject : choices.subjects()) {
                if (subject.kind() == kind) {
                    // After a tab or an at sign, a name would be taken for a key.
                    String text = "Of "
                            + LegacyActionTools.escapeMnemonics(
                                    subject.toString().replace('\t', ' '));
                    menu.add(choice(
                            text.contains("@") ? text + "\t" : text,
                            choices.isChosen(subject),
                            () -> choices.choose(subject)));
                }
            }
        }
    }

    private void fillRanges(IMenuManager menu) {
        menu.add(range("&Automatic", ScaleRange.AUTO));
        menu.add(range("&Fit the Range", ScaleRange.FIT));
        menu.add(range("From &0 to 100%", ScaleRange.FULL));
    }

    private IAction filter(String text, LinkFilter filter) {
        return choice(text, choices.isChosen(filter), () -> choices.choose(filter));
    }

    private IAction range(String text, ScaleRange range) {
        return choice(text, choices.range() == range, () -> choices.choose(range));
    }

    /** Ticked, because radio items cannot make one group across separators. */
    private static IAction choice(String text, boolean chosen, Runnable choose) {
        var action = new Action(text, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                choose.run();
            }
        };
        action.setChecked(chosen);
        return action;
    }

    private static MenuManager submenu(String text, Consumer<IMenuManager> filling) {
        var menu = new MenuManager(text);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filling::accept);
        return menu;
    }
}
