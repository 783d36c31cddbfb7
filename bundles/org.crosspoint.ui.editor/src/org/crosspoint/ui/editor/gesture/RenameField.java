package org.crosspoint.ui.editor.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.Polyline;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.editor.canvas.DiagramCanvas;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolTip;

/** A text field over an element. Enter or a click elsewhere keeps the name, and Escape drops it. */
public final class RenameField {
    private static final int LEAST_WIDTH = 120;

    private final Editing editing;
    private final DiagramCanvas canvas;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Text field;

    public RenameField(Editing editing) {
        this.editing = editing;
        canvas = editing.canvas();
        canvas.camera().addListener(this::close);
        editing.session().addListener(canvas, event -> {
            if (event == SessionEvent.MODEL) {
                close();
            }
        });
    }

    public boolean isOpen() {
        return field != null;
    }

    /** The listener is called when the field opens and when it closes. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void open(Element element) {
        close();
        Optional<Box> bounds = canvas.scene().bounds(element);
        if (bounds.isEmpty() || !editing.isPossible()) {
            return;
        }
        Vec middle =
                element instanceof Link link ? middleOf(link) : bounds.get().centre();
        canvas.camera().reveal(Box.around(middle, 1, 1));
        var text = new Text(canvas, SWT.SINGLE | SWT.BORDER | SWT.CENTER);
        field = text;
        text.setText(Objects.requireNonNullElse(element.getName(), ""));
        text.setMessage(Names.of(element));
        var size = text.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        int width = Math.max(LEAST_WIDTH, size.x + 24);
        Vec at = editing.view().toSurface(middle);
        text.setBounds(Math.max(0, (int) at.x() - width / 2), Math.max(0, (int) at.y() - size.y / 2), width, size.y);
        text.selectAll();
        text.setFocus();
        listen(text, element);
        listeners.forEach(Runnable::run);
    }

    private void listen(Text text, Element element) {
        var complaint = new ToolTip(canvas.getShell(), SWT.BALLOON | SWT.ICON_ERROR);
        text.addListener(SWT.Dispose, event -> complaint.dispose());
        text.addListener(SWT.Modify, event -> complaint.setVisible(false));
        text.addListener(
                SWT.DefaultSelection,
                event -> commit(text, element).ifPresent(reason -> {
                    complaint.setMessage(reason);
                    complaint.setLocation(text.toDisplay(text.getSize().x / 2, text.getSize().y));
                    complaint.setVisible(true);
                }));
        // A widget must not be disposed of while the focus is leaving it.
        text.addListener(
                SWT.FocusOut,
                event -> text.getDisplay().asyncExec(() -> {
                    if (field == text && !text.isDisposed()) {
                        commit(text, element);
                        close();
                    }
                }));
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close();
            }
        });
    }

    /** Renames and closes, or gives the reason why the name will not do. */
    private Optional<String> commit(Text text, Element element) {
        try {
            Command rename = Edits.rename(element, text.getText());
            close();
            editing.apply(network -> rename);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }

    private void close() {
        Text text = field;
        if (text != null) {
            field = null;
            if (text.isFocusControl()) {
                canvas.forceFocus();
            }
            text.dispose();
            listeners.forEach(Runnable::run);
        }
    }

    private Vec middleOf(Link link) {
        Polyline path = canvas.scene().geometry().path(link).orElseThrow();
        return path.at(path.length() / 2).place();
    }
}
