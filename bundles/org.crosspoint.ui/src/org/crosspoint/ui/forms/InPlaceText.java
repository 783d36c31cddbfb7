package org.crosspoint.ui.forms;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.crosspoint.model.value.InputException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A text box that edits one field over a cell, and then goes away. */
public final class InPlaceText {
    private final Text text;
    private final Field field;
    private final Consumer<String> showError;
    private @Nullable String applied;
    private boolean closed;

    private InPlaceText(Composite parent, Field field, Consumer<String> showError) {
        this.field = field;
        this.showError = showError;
        applied = field.value();
        text = new Text(parent, SWT.SINGLE);
        text.setText(Objects.toString(applied, ""));
        text.setMessage(field.hint());
        text.selectAll();
    }

    /**
     * Makes the box, which the caller places and focuses.
     *
     * @param showError is given what is wrong with the text, or the empty string
     * @param afterKey is given the {@code SWT.TRAVERSE_} key with which a value was accepted
     */
    public static Text open(Composite parent, Field field, Consumer<String> showError, IntConsumer afterKey) {
        var box = new InPlaceText(parent, field, showError);
        Text text = box.text;
        showError.accept("");
        text.addListener(SWT.Modify, event -> box.typed());
        text.addListener(SWT.FocusOut, event -> {
            if (!box.closed) {
                box.applyIfTouched();
                box.close();
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.MOD1) {
                // A shortcut is coming, and Undo, or the Save of another editor, must find the value in the model.
                box.applyIfTouched();
            }
        });
        text.addListener(SWT.Traverse, event -> {
            int key = event.detail;
            if (key == SWT.TRAVERSE_ESCAPE
                    || key == SWT.TRAVERSE_RETURN
                    || key == SWT.TRAVERSE_TAB_NEXT
                    || key == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
                if (key == SWT.TRAVERSE_ESCAPE || box.apply()) {
                    showError.accept("");
                    box.close();
                    parent.forceFocus();
                    afterKey.accept(key);
                }
            }
        });
        return text;
    }

    private void typed() {
        Optional<String> complaint = field.complaint(text.getText());
        showError.accept(complaint.orElse(""));
        if (complaint.isEmpty() && isTouched()) {
            TypedText.hold(text, this::apply);
        } else {
            TypedText.release(text);
        }
    }

    private boolean isTouched() {
        return !text.getText().equals(Objects.toString(applied, ""));
    }

    /** Only a key clears cells that differ, since their box is empty from the start. */
    private void applyIfTouched() {
        if (isTouched()) {
            apply();
        }
    }

    private boolean apply() {
        TypedText.release(text);
        String typed = text.getText();
        try {
            if (!typed.equals(applied)) {
                field.prepare(typed).run();
                applied = typed;
            }
            return true;
        } catch (InputException e) {
            showError.accept(e.getMessage());
            return false;
        }
    }

    /** GTK still uses the widget after its listeners have run, so it is disposed of later. */
    private void close() {
        closed = true;
        TypedText.release(text);
        text.setVisible(false);
        text.getDisplay().asyncExec(text::dispose);
    }
}
