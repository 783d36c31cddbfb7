package org.crosspoint.ui.editor.action;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.crosspoint.model.Network;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Holds a copy as the text of a network file, so that it can go to another editor or another process. */
final class NetworkClipboard {
    private NetworkClipboard() {}

    static void put(Display display, Network fragment) {
        var clipboard = new Clipboard(display);
        try (var out = new ByteArrayOutputStream()) {
            XpnetFiles.write(fragment, out);
            clipboard.setContents(
                    new Object[] {out.toString(StandardCharsets.UTF_8)}, new Transfer[] {TextTransfer.getInstance()});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            clipboard.dispose();
        }
    }

    /** @throws InputException if the clipboard holds no network */
    static Network get(Display display) {
        var clipboard = new Clipboard(display);
        try {
            if (clipboard.getContents(TextTransfer.getInstance()) instanceof String text
                    && text.contains(XpnetPackage.eNS_PREFIX + ":")) {
                return XpnetFiles.parse(text, "the clipboard");
            }
            throw new InputException("The clipboard holds no part of a network. Copy some nodes first.");
        } finally {
            clipboard.dispose();
        }
    }
}
