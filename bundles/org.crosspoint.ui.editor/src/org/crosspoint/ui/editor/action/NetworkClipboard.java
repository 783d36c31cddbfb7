package org.crosspoint.ui.editor.action;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.crosspoint.model.Network;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.controls.Actions;

/** Holds a copy as the text of a network file, so that it can go to another editor or another process. */
final class NetworkClipboard {
    private NetworkClipboard() {}

    static void put(Network fragment) {
        try (var out = new ByteArrayOutputStream()) {
            XpnetFiles.write(fragment, out);
            Actions.copy(out.toString(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @throws InputException if the clipboard holds no network */
    static Network get() {
        String text = Actions.pasted();
        if (!text.contains(XpnetPackage.eNS_PREFIX + ":")) {
            throw new InputException("The clipboard holds no part of a network. Copy some nodes first.");
        }
        return XpnetFiles.parse(text, "the clipboard");
    }
}
