package org.crosspoint.ui.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** Shows the system's file dialogs. A test cannot work those, so it may answer in their place. */
public final class FileDialogs {
    private static @Nullable Function<FileDialog, List<Path>> standIn;

    private FileDialogs() {}

    /** The files that were chosen; none if the dialog was cancelled. */
    public static List<Path> ask(FileDialog dialog) {
        Function<FileDialog, List<Path>> answer = standIn;
        if (answer != null) {
            return answer.apply(dialog);
        }
        String first = dialog.open();
        if (first == null) {
            return List.of();
        }
        return (dialog.getStyle() & SWT.MULTI) == 0
                ? List.of(Path.of(first))
                : Stream.of(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }

    /** @param answer null to ask the user again */
    public static void answerWith(@Nullable Function<FileDialog, List<Path>> answer) {
        standIn = answer;
    }
}
