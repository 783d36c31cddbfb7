package org.crosspoint.ui.start;

import java.nio.file.Path;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.controls.Actions;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;

/** Asks for network files and opens them. */
public final class OpenDialog {
    private OpenDialog() {}

    public static void open(IWorkbenchPage page) {
        var dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open a Network");
        dialog.setFilterPath(NetworkFiles.usualFolder().toString());
        dialog.setFilterExtensions(new String[] {"*." + XpnetFiles.EXTENSION, "*"});
        dialog.setFilterNames(new String[] {"Networks", "All files"});
        if (dialog.open() != null) {
            for (String name : dialog.getFileNames()) {
                Actions.explaining(() ->
                        NetworkFiles.open(page, Path.of(dialog.getFilterPath()).resolve(name)));
            }
        }
    }
}
