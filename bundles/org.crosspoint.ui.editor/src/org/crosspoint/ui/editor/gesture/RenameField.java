package org.crosspoint.ui.editor.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.editor.canvas.DiagramCanvas;
import org.crosspoint.ui.forms.TypedText;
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
    private Runnable follow = () -> {};

    public RenameField(Editing editing) {
        this.editing = editing;
        canvas = editing.canvas();
        canvas.camera().addListener(() -> follow.run());
        editing.session().addListener(canvas, event -> {
            if (event == SessionEvent.MODEL) {
                follow.run();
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
        TypedText.commit();
        close();
        Optional<Vec> middle = middleOf(element);
        if (middle.isEmpty() || !editing.isPossible()) {
            return;
        }
        canvas.camera().reveal(Box.around(middle.get(), 1, 1));
        var text = new Text(canvas, SWT.SINGLE | SWT.BORDER | SWT.CENTER);
        field = text;
        text.setText(Objects.requireNonNullElse(element.getName(), ""));
        text.setMessage(Names.of(element));
        follow = () -> middleOf(element).ifPresentOrElse(place -> centre(text, place), this::close);
        follow.run();
        text.selectAll();
        text.setFocus();
        listen(text, element);
        listeners.forEach(Runnable::run);
    }

    private void centre(Text text, Vec place) {
        var size = text.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        int width = Math.max(LEAST_WIDTH, size.x + 24);
        Vec at = editing.view().toSurface(place);
        text.setBounds(Math.max(0, (int) at.x() - width / 2), Math.max(0, (int) at.y() - size.y / 2), width, size.y);
    }

    private void listen(Text text, Element element) {
        var complaint = new ToolTip(canvas.getShell(), SWT.BALLOON | SWT.ICON_ERROR);
        text.addListener(SWT.Dispose, event -> complaint.dispose());
        text.addListener(SWT.Modify, event -> {
            complaint.setVisible(false);
            TypedText.hold(text, () -> leave(text, element));
        });
        text.addListener(
                SWT.DefaultSelection,
                event -> commit(text, element).ifPresent(reason -> {
                    complaint.setMessage(reason);
                    complaint.setLocation(text.toDisplay(text.getSize().x / 2, text.getSize().y));
                    complaint.setVisible(true);
                }));
        // A widget must not be disposed of while the focus is leaving it.
        text.addListener(SWT.FocusOut, event -> text.getDisplay().asyncExec(() -> leave(text, element)));
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close();
            }
        });
    }

    /** Closes for good. A name that will not do is reported, or the user would take it for made. */
    private void leave(Text text, Element element) {
        if (field == text && !text.isDisposed()) {
            Optional<String> reason = commit(text, element);
            close();
            reason.ifPresent(why -> canvas.getDisplay()
                    .asyncExec(
                            () -> Actions.explain(new InputException(Names.of(element) + " keeps its name. " + why))));
        }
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
            follow = () -> {};
            if (text.isFocusControl()) {
                canvas.forceFocus();
            }
            text.dispose();
            listeners.forEach(Runnable::run);
        }
    }

    /** Empty once the element is no longer drawn. */
    private Optional<Vec> middleOf(Element element) {
        return element instanceof Link link
                ? canvas.scene()
                        .geometry()
                        .path(link)
                        .map(path -> path.at(path.length() / 2).place())
                : canvas.scene().bounds(element).map(Box::centre);
    }
}
