package org.crosspoint.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Enumeration;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.controls.Actions;
import org.eclipse.swt.program.Program;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The ways into the manual, which the build puts in this bundle as HTML. The system's browser shows it. */
public enum Manual {
    CONTENTS("index.html"),
    TUTORIAL("docs/tutorial.html");

    private static final String FOLDER = "manual";

    private final String page;

    Manual(String page) {
        this.page = page;
    }

    public void show() {
        Actions.explaining(() -> {
            Path file = unpack().resolve(page);
            if (!launch(file)) {
                throw new InputException("No browser could be started. Open this file in one:\n\n" + file);
            }
        });
    }

    /** It goes beside the user's networks, because a sandboxed browser can read neither hidden nor temporary folders. */
    private static Path unpack() {
        Bundle bundle = FrameworkUtil.getBundle(Manual.class);
        Enumeration<URL> entries = bundle.findEntries(FOLDER, "*", true);
        if (entries == null) {
            throw new InputException("This copy of Crosspoint was built without its manual. It is in the folder docs.");
        }
        Version version = bundle.getVersion();
        Path folder = NetworkFiles.homeFolder()
                .toAbsolutePath()
                .resolve(FOLDER + "-" + version.getMajor() + "." + version.getMinor());
        try {
            for (URL entry : Collections.list(entries)) {
                if (!entry.getPath().endsWith("/")) {
                    Path file = folder.resolve(entry.getPath().substring(("/" + FOLDER + "/").length()));
                    NetworkFiles.createFolder(file.getParent());
                    try (InputStream in = entry.openStream()) {
                        Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException("Cannot put the manual in " + folder + ": " + e.getMessage(), e);
        }
        return folder;
    }

    private static boolean launch(Path file) {
        String browser = System.getProperty("crosspoint.browser");
        if (browser == null) {
            return Program.launch(file.toString());
        }
        try {
            new ProcessBuilder(browser, file.toUri().toString()).inheritIO().start();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
