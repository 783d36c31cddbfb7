package org.crosspoint.ui.start;

import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.controls.FileDialogs;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;

/** Asks for files, and opens or imports them. */
public final class OpenDialog {
    private OpenDialog() {}

    public static void open(IWorkbenchPage page) {
        var dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open a Network");
        dialog.setFilterPath(NetworkFiles.usualFolder().toString());
        // Other tools' files have any extension, or none.
        dialog.setFilterExtensions(new String[] {"*", "*." + XpnetFiles.EXTENSION});
        dialog.setFilterNames(new String[] {"Networks and files to import", "Networks"});
        AnyFiles.open(page, FileDialogs.ask(dialog));
    }
}
