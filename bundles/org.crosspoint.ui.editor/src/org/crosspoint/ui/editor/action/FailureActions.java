package org.crosspoint.ui.editor.action;

import java.util.List;
import java.util.function.Supplier;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.diagram.scene.Failures;
import org.crosspoint.model.Element;
import org.crosspoint.ui.editor.gesture.Editing;
import org.eclipse.jface.action.IMenuManager;

/** Takes the selected links and switches out of service, or puts them back if all of them are out. */
final class FailureActions {
    private record Toggle(EditorAction action, Supplier<List<Element>> subjects) {}

    private final Editing editing;
    private final List<Toggle> toggles;

    FailureActions(Editing editing) {
        this.editing = editing;
        toggles = List.of(toggle("Failed", this::selected), toggle("Failed &Both Ways", this::bothWays));
    }

    void fillMenu(IMenuManager menu) {
        toggles.forEach(toggle -> menu.add(toggle.action()));
    }

    void update(boolean allowed) {
        for (Toggle toggle : toggles) {
            toggle.action().update(allowed);
            toggle.action().setChecked(haveFailed(toggle.subjects().get()));
        }
    }

    private Toggle toggle(String text, Supplier<List<Element>> subjects) {
        var action = new EditorAction(
                text, () -> editing.isPossible() && !subjects.get().isEmpty(), () -> {
                    List<Element> elements = subjects.get();
                    editing.apply(network -> Edits.setFailed(network, elements, !haveFailed(elements)));
                });
        action.setChecked(false);
        return new Toggle(action, subjects);
    }

    private List<Element> selected() {
        return Edits.thatCanFail(editing.session().selection(), false);
    }

    /** None unless a selected link has another direction. */
    private List<Element> bothWays() {
        List<Element> selected = selected();
        List<Element> both = Edits.thatCanFail(selected, true);
        return both.size() > selected.size() ? both : List.of();
    }

    private static boolean haveFailed(List<Element> elements) {
        return !elements.isEmpty() && elements.stream().allMatch(Failures::isSetOn);
    }
}
