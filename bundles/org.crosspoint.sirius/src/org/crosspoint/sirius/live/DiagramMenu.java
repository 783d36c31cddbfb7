package org.crosspoint.sirius.live;

import java.util.List;
import java.util.function.Supplier;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.diagram.scene.Failures;
import org.crosspoint.model.Element;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.Views;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.Task;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/**
 * Crosspoint's entries in the diagram's context menu. They are not tools of the viewpoint, because Sirius would make an
 * undo step of an analysis, and gives a tool one element at a time.
 */
public final class DiagramMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        return LiveEditors.sessionOf(page.getActivePart())
                .map(session -> items(page, session))
                .orElse(List.of())
                .toArray(IContributionItem[]::new);
    }

    private static List<IContributionItem> items(IWorkbenchPage page, NetworkSession session) {
        return List.of(
                new Separator(),
                item("Analyze", Icon.SOLVE, () -> {
                    session.run(Task.SOLVE);
                    Views.show(page, Views.RESULTS);
                }),
                item("Show Chart", Icon.CHART, () -> Views.show(page, Views.CHART)),
                item("Edit Workloads", Icon.WORKLOAD, () -> Views.show(page, Views.WORKLOAD)),
                item("Edit Streams", Icon.STREAMS, () -> Views.show(page, Views.STREAMS)),
                edit("Duplicate", session, () -> Edits.duplicate(session.network(), session.selection())),
                edit("Fail or Repair", session, () -> failOrRepair(session)),
                edit("Automatic Layout", session, () -> Edits.layout(session.network())),
                edit("Assign Grid Coordinates", session, () -> Edits.assignCoordinates(session.network())),
                new Separator());
    }

    private static Command failOrRepair(NetworkSession session) {
        List<Element> subjects = Edits.thatCanFail(session.selection(), false);
        return Edits.setFailed(session.network(), subjects, !subjects.stream().allMatch(Failures::isSetOn));
    }

    private static IContributionItem edit(String label, NetworkSession session, Supplier<Command> command) {
        return item(label, null, () -> {
            try {
                session.execute(command.get());
            } catch (InputException e) {
                MessageDialog.openError(null, label, e.getMessage());
            }
        });
    }

    private static IContributionItem item(String label, @Nullable Icon icon, Runnable action) {
        return new ActionContributionItem(new Action(label, icon == null ? null : icon.descriptor()) {
            @Override
            public void run() {
                action.run();
            }
        });
    }
}
