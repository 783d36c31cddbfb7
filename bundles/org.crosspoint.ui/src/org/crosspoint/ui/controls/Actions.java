package org.crosspoint.ui.controls;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.NetworkFiles;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;

/** Small things that the actions of several views do. */
public final class Actions {
    private Actions() {}

    /** An action that tells the user if its input is refused. */
    public static Action of(String text, Runnable work) {
        return new Action(text) {
            @Override
            public void run() {
                explaining(work);
            }
        };
    }

    public static Action of(String text, Icon icon, Runnable work) {
        Action action = of(text, work);
        action.setImageDescriptor(icon.descriptor());
        return action;
    }

    /** Does slow work in a job, and tells the user if its input is refused. */
    public static void inBackground(String name, Runnable work) {
        Display display = Display.getCurrent();
        Job.create(name, (ICoreRunnable) monitor -> {
                    try {
                        work.run();
                    } catch (InputException e) {
                        display.asyncExec(() -> explain(e));
                    }
                })
                .schedule();
    }

    /** Does the work, and shows the message of an {@link InputException} in a dialog. Returns whether it was done. */
    public static boolean explaining(Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException e) {
            explain(e);
            return false;
        }
    }

    /** Shows why input was refused. */
    public static void explain(InputException refusal) {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        MessageDialog.openError(shell, "Crosspoint", Look.literal(refusal.getMessage()));
    }

    /** Puts an action behind an entry of the Edit menu for as long as the owner lives. */
    public static void serve(IActionBars bars, ActionFactory entry, IAction action, Widget owner) {
        bars.setGlobalActionHandler(entry.getId(), TextFirstAction.of(entry, action));
        bars.updateActionBars();
        owner.addDisposeListener(event -> bars.setGlobalActionHandler(entry.getId(), null));
    }

    public static void copy(String text) {
        if (!text.isEmpty()) {
            var clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    /** The text on the clipboard, or the empty string. */
    public static String pasted() {
        var clipboard = new Clipboard(Display.getCurrent());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return Objects.toString(text, "");
    }

    /** Asks where to save a file, with one of these extensions.  */
    public static Optional<Path> askWhereToSave(Shell shell, String name, String... extensions) {
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save As");
        dialog.setOverwrite(true);
        dialog.setFileName(name + "." + extensions[0]);
        dialog.setFilterPath(NetworkFiles.usualFolder().toString());
        dialog.setFilterExtensions(
                Stream.of(extensions).map(extension -> "*." + extension).toArray(String[]::new));
        return FileDialogs.ask(dialog).stream().findFirst();
    }
}
