package org.crosspoint.ui.controls;

import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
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
            describe(undo, "&Undo", stack.canUndo(), stack.getUndoCommand());
            describe(redo, "&Redo", stack.canRedo(), stack.getRedoCommand());
        };
        session.addListener(owner, event -> {
            if (event == SessionEvent.MODEL) {
                update.run();
            }
        });
        // A step that changes only a Sirius diagram is no event of the session.
        owner.addListener(SWT.Activate, event -> update.run());
        update.run();
        Actions.serve(bars, ActionFactory.UNDO, undo, owner);
        Actions.serve(bars, ActionFactory.REDO, redo, owner);
    }

    /** Under Sirius a step that can be undone need not be an EMF command, and then has no label. */
    private static void describe(Action action, String verb, boolean possible, @Nullable Command step) {
        action.setEnabled(possible);
        action.setText(possible && step != null ? verb + " " + Look.literal(step.getLabel()) : verb);
    }
}
