package org.crosspoint.ui.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.plan.FailureScope;
import org.crosspoint.study.plan.FailureScope.Choice;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The tick boxes that say what a failure study fails. */
final class FailureChoices {
    private final Map<Choice, Button> boxes = new EnumMap<>(Choice.class);

    /** @param varied what the study varies, of which only the scope of failures is read */
    FailureChoices(Composite row, List<String> varied, Runnable onChange) {
        FailureScope scope = scopeOf(varied);
        for (Choice choice : Choice.values()) {
            var box = new Button(row, SWT.CHECK);
            box.setText(
                    switch (choice) {
                        case LINKS -> "Links";
                        case NODE_LINKS -> "Each node's only link";
                        case SWITCHES -> "Switches";
                        case ONE_WAY -> "One direction at a time";
                    });
            box.setSelection(scope.has(choice));
            box.addListener(SWT.Selection, event -> onChange.run());
            boxes.put(choice, box);
        }
    }

    void setEnabled(boolean enabled) {
        boxes.values().forEach(box -> box.setEnabled(enabled));
    }

    /** @throws InputException if nothing to fail is ticked */
    FailureScope read() {
        List<Choice> ticked = boxes.keySet().stream()
                .filter(choice -> boxes.get(choice).getSelection())
                .toList();
        if (ticked.stream().allMatch(Choice.ONE_WAY::equals)) {
            throw new InputException("Tick something to fail.");
        }
        return FailureScope.of(ticked.stream().map(Choice::word).toList());
    }

    /** A file may hold a misspelt scope, and this dialog is the place to mend it. */
    private static FailureScope scopeOf(List<String> varied) {
        try {
            return FailureScope.parse(
                    varied.stream().filter(FailureScope::isScope).toList());
        } catch (InputException e) {
            return FailureScope.of(List.of());
        }
    }
}
