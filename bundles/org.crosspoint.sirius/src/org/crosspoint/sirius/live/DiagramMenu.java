package org.crosspoint.sirius.live;

import static org.crosspoint.sirius.live.MenuItems.action;
import static org.crosspoint.sirius.live.MenuItems.edit;

import java.util.LinkedHashMap;
import java.util.List;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.diagram.edit.Finder;
import org.crosspoint.diagram.edit.GroupEdits;
import org.crosspoint.diagram.edit.Parts;
import org.crosspoint.diagram.scene.Failures;
import org.crosspoint.diagram.style.Annotations;
import org.crosspoint.diagram.style.Change;
import org.crosspoint.model.Element;
import org.crosspoint.model.Group;
import org.crosspoint.model.Network;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.Views;
import org.crosspoint.ui.canvas.FindDialog;
import org.crosspoint.ui.canvas.ViewMenus;
import org.crosspoint.ui.controls.Look;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.Task;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/**
 * Crosspoint's entries in the diagram's context menu. They are not tools of the viewpoint, because Sirius would make an
 * undo step of an analysis, and gives a tool one element at a time.
 */
public final class DiagramMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        var menu = new MenuManager();
        LiveEditors.of(page.getActivePart()).ifPresent(live -> fill(menu, page, live));
        return menu.getItems();
    }

    private static void fill(IMenuManager menu, IWorkbenchPage page, LiveEditor live) {
        NetworkSession session = live.session();
        menu.add(new Separator());
        menu.add(action("Analyze", Icon.SOLVE, () -> {
            session.run(Task.SOLVE);
            Views.show(page, Views.RESULTS);
        }));
        menu.add(bottleneck(live));
        menu.add(action("Find by Name...", null, () -> find(live)));
        menu.add(figures(page, live));
        menu.add(design(page));
        menu.add(action("Edit Workloads", Icon.WORKLOAD, () -> Views.show(page, Views.WORKLOAD)));
        menu.add(action("Edit Streams", Icon.STREAMS, () -> Views.show(page, Views.STREAMS)));
        menu.add(groups(session));
        menu.add(edit("Duplicate", session, () -> Edits.duplicate(session.network(), session.selection())));
        menu.add(edit("Fail or Repair", session, () -> failOrRepair(session)));
        menu.add(edit("Automatic Layout", session, () -> DiagramHooks.layout(session.network())));
        menu.add(edit("Assign Grid Coordinates", session, () -> Edits.assignCoordinates(session.network())));
        menu.add(new Separator());
    }

    private static IAction bottleneck(LiveEditor live) {
        NetworkSession session = live.session();
        Result result = session.result();
        List<Element> elements = result == null
                ? List.of()
                : result.bottleneck().stream()
                        .flatMap(found -> found.elements().stream())
                        .flatMap(part -> session.elementWithId(part.id()).stream())
                        .toList();
        IAction show = action("Show Bottleneck", Icon.BOTTLENECK, () -> live.reveal(elements));
        show.setEnabled(!elements.isEmpty());
        return show;
    }

    /** Sirius's own Find knows only labels, and that of a link is its figure. */
    private static void find(LiveEditor live) {
        NetworkSession session = live.session();
        FindDialog.ask(live.editor().canvas().getShell(), session.network()).ifPresent(match -> {
            session.execute(GroupEdits.reveal(session.network(), Finder.drawn(match)));
            if (match.eContainer() instanceof Workload workload) {
                session.setWorkload(workload);
            }
            session.select(List.of(match));
        });
    }

    private static IMenuManager figures(IWorkbenchPage page, LiveEditor live) {
        var menu = new MenuManager("Figures");
        menu.add(metrics(live));
        new ViewMenus(live.choices()).addTo(menu);
        menu.add(new Separator());
        menu.add(action("Show Chart", Icon.CHART, () -> Views.show(page, Views.CHART)));
        MenuItems.addTables(menu, live.editor().session(), live.session().network());
        return menu;
    }

    /** The Modeling perspective has no Analysis menu. */
    private static IMenuManager design(IWorkbenchPage page) {
        var menu = new MenuManager("Design");
        for (String search : List.of("advise", "place", "size")) {
            menu.add(new CommandContributionItem(new CommandContributionItemParameter(
                    page.getWorkbenchWindow(), null, "org.crosspoint.ui.design." + search, SWT.PUSH)));
        }
        return menu;
    }

    /** The metrics and changes that have no layer of their own are shown through the Overview layer. */
    private static IMenuManager metrics(LiveEditor live) {
        NetworkSession session = live.session();
        var titles = new LinkedHashMap<String, String>();
        titles.put(Annotations.OVERVIEW, "Overview");
        Result result = session.result();
        Result baseline = session.baseline();
        if (result != null) {
            result.elementMetrics().forEach(metric -> titles.put(metric.name(), metric.label()));
            if (baseline != null) {
                Change.all(result, baseline).forEach(change -> titles.put(change.name(), change.label()));
            }
        }
        var menu = new MenuManager("Overview Layer Shows");
        titles.forEach((name, title) -> {
            IAction choice =
                    action(title, null, () -> session.setMetric(name.equals(Annotations.OVERVIEW) ? null : name));
            choice.setChecked(name.equals(live.choices().metric()));
            menu.add(choice);
        });
        return menu;
    }

    private static IMenuManager groups(NetworkSession session) {
        Network network = session.network();
        List<EObject> selected = session.selection();
        var edits = new LinkedHashMap<String, Command>();
        edits.put("Ungroup", GroupEdits.ungroup(network, selected));
        edits.put("Fold", GroupEdits.setFolded(network, selected, true));
        edits.put("Unfold", GroupEdits.setFolded(network, selected, false));
        edits.put("Remove from Group", GroupEdits.remove(network, selected));
        var menu = new MenuManager("Groups");
        IAction make = edit("Group", session, () -> GroupEdits.group(network, selected));
        make.setEnabled(!Parts.nodes(network, selected).isEmpty());
        menu.add(make);
        edits.forEach((label, command) -> {
            IAction entry = edit(label, session, () -> command);
            entry.setEnabled(command.canExecute());
            menu.add(entry);
        });
        menu.add(new Separator());
        for (Group group : GroupEdits.thatCanTake(network, selected)) {
            // A tab would start the column of keys.
            String name = Look.literal(Names.of(group)).replace('\t', ' ');
            menu.add(edit("Add to " + name, session, () -> GroupEdits.add(group, selected)));
        }
        return menu;
    }

    private static Command failOrRepair(NetworkSession session) {
        List<Element> subjects = Edits.thatCanFail(session.selection(), false);
        return Edits.setFailed(session.network(), subjects, !subjects.stream().allMatch(Failures::isSetOn));
    }
}
