package org.crosspoint.ui.controls;

import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;

/** Lets Undo and Redo work on a session while a view, rather than the editor, has the focus. */
public final class UndoActions {
    private UndoActions() {}

    /** Serves the two for as long as the owner lives. */
    public static void install(IActionBars bars, NetworkSession session, Widget owner) {
        CommandStack stack = session.editingDomain().getCommandStack();
        Action undo = Actions.of("&Undo", stack::undo);
        Action redo = Actions.of("&Redo", stack::redo);
        Runnable update = () -> {
            undo.setEnabled(stack.canUndo());
            undo.setText(
                    stack.canUndo()
                            ? "&Undo " + Look.literal(stack.getUndoCommand().getLabel())
                            : "&Undo");
            redo.setEnabled(stack.canRedo());
            redo.setText(
                    stack.canRedo()
                            ? "&Redo " + Look.literal(stack.getRedoCommand().getLabel())
                            : "&Redo");
        };
        session.addListener(owner, event -> {
            if (event == SessionEvent.MODEL) {
                update.run();
            }
        });
        update.run();
        Actions.serve(bars, ActionFactory.UNDO, undo, owner);
        Actions.serve(bars, ActionFactory.REDO, redo, owner);
    }
}
