package org.crosspoint.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.AtomicFile;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/**
 * Unsaved work, kept in the workspace in case the program stops. It is an ordinary network file, beside a note that
 * names the user's file and the version of it that was edited.
 *
 * @param file where the copy is
 * @param original the file that was being edited
 * @param version tells the content of that file at the time from any later one
 */
public record RecoveryCopy(Path file, Path original, String version) {
    private static final String NOTE = ".origin";
    /** Those that belong to open editors, and so are not left over. */
    private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

    /** A place for an open editor's work. Nothing is written yet. */
    public static RecoveryCopy reserve(Path original, String version) {
        var copy =
                new RecoveryCopy(folder().resolve(UUID.randomUUID() + "." + XpnetFiles.EXTENSION), original, version);
        copy.claim();
        return copy;
    }

    /** The copies that no open editor looks after, newest first. */
    public static List<RecoveryCopy> leftOver() {
        if (!Files.isDirectory(folder())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder())) {
            return files.filter(file -> file.toString().endsWith("." + XpnetFiles.EXTENSION) && !IN_USE.contains(file))
                    .flatMap(file -> at(file).stream())
                    .sorted(Comparator.comparing(RecoveryCopy::written).reversed())
                    .toList();
        } catch (IOException e) {
            ILog.of(RecoveryCopy.class).error("Cannot look for unsaved work in " + folder(), e);
            return List.of();
        }
    }

    /** Keeps it from being offered while an editor has it. */
    public void claim() {
        IN_USE.add(file);
    }

    /** Leaves it on disk, to be offered. */
    public void release() {
        IN_USE.remove(file);
    }

    public Instant written() {
        return Instant.ofEpochMilli(file.toFile().lastModified());
    }

    /** @throws InputException if it cannot be written, in which case the last copy stands */
    public void write(Network network) {
        NetworkFiles.createFolder(folder());
        if (!Files.exists(noteOf(file))) {
            AtomicFile.write(noteOf(file), version + "\n" + original);
        }
        XpnetFiles.save(network, file);
    }

    public void delete() {
        try {
            Files.deleteIfExists(file);
            Files.deleteIfExists(noteOf(file));
            release();
        } catch (IOException e) {
            ILog.of(RecoveryCopy.class).error("Cannot delete " + file, e);
        }
    }

    private static Optional<RecoveryCopy> at(Path file) {
        try {
            String[] note = Files.readString(noteOf(file)).split("\n", 2);
            return Optional.of(new RecoveryCopy(file, Path.of(note[note.length - 1]), note[0]));
        } catch (IOException | InvalidPathException e) {
            ILog.of(RecoveryCopy.class).warn("Cannot tell which file the unsaved work in " + file + " belongs to.", e);
            return Optional.empty();
        }
    }

    private static Path noteOf(Path file) {
        return file.resolveSibling(file.getFileName() + NOTE);
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(RecoveryCopy.class))
                .toPath()
                .resolve("recovery");
    }
}
