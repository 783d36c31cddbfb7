package org.crosspoint.ui.product;

import java.util.List;
import org.crosspoint.analysis.installed.Faults;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;

/** Names the drop-ins that cannot be used, in a window that does not hold up the user's work. */
final class DropinWarnings extends MessageDialog {
    private DropinWarnings(Shell parent, List<String> faults) {
        super(parent, "Drop-ins", null, String.join("\n\n", faults), WARNING, 0, IDialogConstants.OK_LABEL);
        setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    static void showIn(IWorkbench workbench) {
        Display display = workbench.getDisplay();
        Faults.listen(faults -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (workbench.getWorkbenchWindowCount() > 0) {
                        new DropinWarnings(workbench.getWorkbenchWindows()[0].getShell(), faults).open();
                    }
                });
            }
        });
    }
}
