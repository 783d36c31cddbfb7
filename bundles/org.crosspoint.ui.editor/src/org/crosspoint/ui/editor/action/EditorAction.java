package org.crosspoint.ui.editor.action;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;

/** An action that knows when it can run. */
final class EditorAction extends Action {
    private final BooleanSupplier possible;
    private final Runnable work;

    EditorAction(String text, BooleanSupplier possible, Runnable work) {
        super(text);
        this.possible = possible;
        this.work = work;
    }

    EditorAction withIcon(ImageDescriptor icon, String help) {
        setImageDescriptor(icon);
        setToolTipText(help);
        return this;
    }

    void update(boolean allowed) {
        setEnabled(allowed && possible.getAsBoolean());
    }

    /** A key after a tab in the text is only shown. As an accelerator it would be taken from every text box too. */
    @Override
    public int getAccelerator() {
        return 0;
    }

    @Override
    public void run() {
        work.run();
    }
}
