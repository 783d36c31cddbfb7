package org.crosspoint.ui.file;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.function.BiConsumer;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.RecoveryCopy;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.controls.Look;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks what is to become of the unsaved work that an earlier run left of a file. */
public final class RecoveryOffer {
    private static final int RECOVER = 0;
    private static final int DISCARD = 1;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd 'at' HH:mm").withZone(ZoneId.systemDefault());

    private RecoveryOffer() {}

    /** Offers each copy until one is taken. Those that are neither taken nor discarded stay for the next time. */
    public static void make(Shell shell, NetworkFile file, BiConsumer<RecoveryCopy, Network> recover) {
        for (RecoveryCopy copy : RecoveryCopy.leftOver()) {
            int answer = NetworkFiles.isSame(copy.original(), file.path()) ? ask(shell, file, copy) : -1;
            if (answer == DISCARD) {
                copy.delete();
            } else if (answer == RECOVER
                    && Actions.explaining(() -> recover.accept(copy, XpnetFiles.load(copy.file())))) {
                return;
            }
        }
    }

    private static int ask(Shell shell, NetworkFile file, RecoveryCopy copy) {
        String since = !file.exists()
                ? " The file itself is gone."
                : copy.version().equals(file.version()) ? "" : " The file has changed on disk since.";
        String message = file.path().getFileName() + " had unsaved changes when Crosspoint stopped. They were made on "
                + TIME.format(copy.written()) + "." + since
                + "\n\nRecovering shows them here, and leaves the file as it is until you save.";
        return new MessageDialog(
                        shell,
                        "Recover Unsaved Work",
                        null,
                        Look.literal(message),
                        MessageDialog.QUESTION,
                        RECOVER,
                        "&Recover",
                        "&Discard",
                        "Ask &Later")
                .open();
    }
}
