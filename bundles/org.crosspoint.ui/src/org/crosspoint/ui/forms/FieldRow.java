package org.crosspoint.ui.forms;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.controls.Look;
import org.crosspoint.ui.controls.Scroller;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The widgets of one field in a grid of three columns: label, value and unit, with an error below when there is one. */
final class FieldRow {
    private static final int LABEL_WIDTH = 124;
    private static final int UNIT_WIDTH = 62;

    private final Control input;
    private final Label error;
    private Optional<Label> unit = Optional.empty();
    private final Consumer<FieldRow> onTyping;
    private Field field;
    /** Whether the text is the user's and not yet in the model. */
    private boolean typed;

    /** Whether the text went into the model ahead of a shortcut, and the user may go on with it. */
    private boolean unfinished;

    private boolean loading;

    FieldRow(Composite grid, Field first, Consumer<String> showHelp, Consumer<FieldRow> onTyping) {
        field = first;
        this.onTyping = onTyping;
        Field.Shape shape = first.shape();
        var label = new Label(grid, SWT.NONE);
        label.setText(Look.literal(shape.label()));
        int width = Math.max(LABEL_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        boolean tall = shape.kind() == Field.Kind.PARAGRAPH;
        GridDataFactory.swtDefaults()
                .hint(width, SWT.DEFAULT)
                .span(tall ? 3 : 1, 1)
                .applyTo(label);
        input = createInput(grid, shape);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(40, tall ? 56 : SWT.DEFAULT)
                .span(tall ? 3 : shape.unit().isEmpty() ? 2 : 1, 1)
                .applyTo(input);
        unit = shape.unit().isEmpty() ? Optional.empty() : Optional.of(createUnit(grid, shape.unit()));
        error = Look.tinted(Look.paragraph(grid, ""), Look.theme().error());
        ((GridData) error.getLayoutData()).horizontalSpan = 3;
        Look.show(error, false);
        label.setToolTipText(Look.literal(shape.help()));
        input.addListener(SWT.FocusIn, event -> showHelp.accept(shape.help()));
        input.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = shape.label()));
        load();
    }

    /** Shows a field of the same shape. What the user is typing stays, unless the subject is another. */
    void show(Field next, boolean sameSubject) {
        boolean keepTyped = typed && sameSubject && Objects.equals(next.value(), field.value());
        boolean keepUnfinished = unfinished && !typed && sameSubject && Spelling.isSame(field.value(), next.value());
        field = next;
        if (!keepTyped && !keepUnfinished) {
            load();
        }
    }

    /** Applies what has been typed, if it is valid. Only Enter clears values that differ, since they look empty too. */
    void commit() {
        if (typed && input instanceof Text text && !looksUntouched(text)) {
            apply(text.getText());
        }
    }

    boolean hasError() {
        return !error.getText().isEmpty();
    }

    private boolean looksUntouched(Text text) {
        return text.getText().equals(Objects.toString(field.value(), "")) && !hasError();
    }

    private static Label createUnit(Composite grid, String name) {
        Label label = Look.tinted(new Label(grid, SWT.NONE), Look.theme().faintText());
        label.setText(name);
        GridDataFactory.swtDefaults()
                .hint(Math.max(UNIT_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private Control createInput(Composite grid, Field.Shape shape) {
        return switch (shape.kind()) {
            case LINE -> createText(grid, SWT.SINGLE);
            case PARAGRAPH -> createText(grid, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
            case READ_ONLY -> new Label(grid, SWT.WRAP);
            case CHOICE -> {
                var combo = new Combo(grid, SWT.READ_ONLY);
                combo.setItems(shape.choices().toArray(String[]::new));
                combo.addListener(SWT.Selection, event -> apply(combo.getText()));
                Scroller.passWheel(combo);
                yield combo;
            }
            case FLAG -> {
                var box = new Button(grid, SWT.CHECK);
                box.addListener(SWT.Selection, event -> apply(Boolean.toString(box.getSelection())));
                yield box;
            }
        };
    }

    private Text createText(Composite grid, int style) {
        var text = new Text(grid, style | SWT.BORDER);
        text.addListener(SWT.Modify, event -> {
            // The label is the unit of a bare number, and would contradict one that is typed.
            unit.ifPresent(label -> label.setVisible(!Amount.hasUnit(text.getText())));
            if (!loading) {
                typed(text);
            }
        });
        text.addListener(SWT.DefaultSelection, event -> {
            unfinished = false;
            if (typed) {
                apply(text.getText());
            }
        });
        text.addListener(SWT.FocusOut, event -> {
            unfinished = false;
            commit();
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.MOD1) {
                // A shortcut is coming, and Undo, or the Save of another editor, must find the value in the model.
                unfinished |= typed;
                commit();
            } else if (event.keyCode == SWT.ESC) {
                load();
            }
        });
        text.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        return text;
    }

    private void typed(Text text) {
        typed = true;
        showError(field.complaint(text.getText()).orElse(""));
        onTyping.accept(this);
        if (typed && !text.isDisposed() && !hasError() && !looksUntouched(text)) {
            TypedText.hold(text, this::commit);
        } else {
            TypedText.release(text);
        }
    }

    private void apply(String text) {
        if (loading) {
            return;
        }
        try {
            Runnable change = field.prepare(text);
            settle();
            if (!text.equals(field.value())) {
                change.run();
                field = new Field(field.shape(), text, field.hint(), field.edit());
            }
            showError("");
        } catch (InputException e) {
            showError(e.getMessage());
        }
    }

    private void load() {
        loading = true;
        String value = Objects.toString(field.value(), "");
        if (input instanceof Text text) {
            if (!text.getText().equals(value)) {
                text.setText(value);
            }
            text.setMessage(field.value() == null ? "various" : field.hint());
            // A narrow box cuts off the name of what it inherits from.
            text.setToolTipText(
                    value.isEmpty() && text.getMessage().endsWith(")") ? Look.literal(text.getMessage()) : null);
        } else if (input instanceof Combo combo) {
            combo.deselectAll();
            combo.select(combo.indexOf(value));
        } else if (input instanceof Button box) {
            box.setGrayed(field.value() == null);
            box.setSelection(field.value() == null || Boolean.parseBoolean(value));
        } else if (input instanceof Label label && !label.getText().equals(Look.literal(value))) {
            label.setText(Look.literal(value));
            label.requestLayout();
        }
        loading = false;
        unfinished = false;
        settle();
        showError("");
    }

    private void settle() {
        typed = false;
        if (input instanceof Text text) {
            TypedText.release(text);
        }
    }

    private void showError(String message) {
        if (!error.isDisposed() && !Look.literal(message).equals(error.getText())) {
            error.setText(Look.literal(message));
            Look.show(error, !message.isEmpty());
            Scroller.reflowAround(error);
        }
    }
}
