package org.crosspoint.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.AtomicFile;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.controls.Words;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;

/** An example network that comes with the program. It is never opened itself, only the user's copy of it. */
public record Example(String name, URL location) {
    private static final String MAIN = "torus-wormhole";
    private static final String SUFFIX = "." + XpnetFiles.EXTENSION;

    /** Those in the folder that the start script names, or else those inside this bundle, with the main one first. */
    public static List<Example> all() {
        String folder = System.getProperty("crosspoint.examples");
        try {
            List<URL> found = folder == null ? bundled() : inFolder(Path.of(folder));
            return found.stream()
                    .map(url -> new Example(nameOf(url), url))
                    .sorted(Comparator.comparing(
                                    (Example example) -> !example.name().equals(MAIN))
                            .thenComparing(Example::name))
                    .toList();
        } catch (IOException e) {
            throw new InputException("Cannot list the examples in " + folder + ": " + e.getMessage(), e);
        }
    }

    public Network load() {
        return XpnetFiles.parse(text(), name + SUFFIX);
    }

    /** A copy in a folder: one that is there and still unchanged, or else a new one. No file is overwritten. */
    public Path copyInto(Path folder) {
        String text = text();
        Path copy = folder.resolve(Words.unused(name, stem -> differs(folder.resolve(stem + SUFFIX), text)) + SUFFIX);
        if (!Files.exists(copy)) {
            NetworkFiles.createFolder(folder);
            AtomicFile.write(copy, text);
        }
        return copy;
    }

    public void open(IWorkbenchPage page) {
        Actions.explaining(() -> NetworkFiles.open(page, copyInto(NetworkFiles.homeFolder())));
    }

    private String text() {
        try (InputStream in = location.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new InputException("Cannot read the example " + name + ": " + e.getMessage(), e);
        }
    }

    private static boolean differs(Path file, String text) {
        try {
            return Files.exists(file) && !Files.readString(file).equals(text);
        } catch (IOException e) {
            return true;
        }
    }

    private static List<URL> bundled() {
        Enumeration<URL> entries = FrameworkUtil.getBundle(Example.class).findEntries("examples", "*" + SUFFIX, false);
        return entries == null ? List.of() : Collections.list(entries);
    }

    private static List<URL> inFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return bundled();
        }
        var found = new ArrayList<URL>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path file : files) {
                found.add(file.toUri().toURL());
            }
        }
        return found;
    }

    private static String nameOf(URL url) {
        String path = URLDecoder.decode(url.getPath().replace("+", "%2B"), StandardCharsets.UTF_8);
        return path.substring(path.lastIndexOf('/') + 1, path.length() - SUFFIX.length());
    }
}
