package org.crosspoint.sirius.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.file.NetworkFile;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.Nullable;

/** A network as a session holds it, set against its file on disk. Any thread may ask. */
final class WatchedFile {
    private final Resource resource;
    private final NetworkFile file;
    private volatile @Nullable String fault;
    private boolean newVersion;

    WatchedFile(Resource resource, Path path) {
        this.resource = resource;
        file = new NetworkFile(path);
        examine();
        newVersion = false;
    }

    Resource resource() {
        return resource;
    }

    NetworkFile file() {
        return file;
    }

    /** Empty if the session could not load the file. */
    Optional<Network> network() {
        return resource.getContents().stream()
                .filter(Network.class::isInstance)
                .map(Network.class::cast)
                .findFirst();
    }

    /** Why the file could not be read when it was last examined. */
    Optional<String> fault() {
        return network().isEmpty() && !file.exists()
                ? Optional.of(name() + " is missing.")
                : Optional.ofNullable(fault);
    }

    /** Reads the file if it has changed, and tells whether it has a sound version that the session does not know of. */
    synchronized boolean examine() {
        if (file.noticeChange()) {
            newVersion = false;
            try {
                file.load();
                fault = null;
                newVersion = true;
            } catch (InputException e) {
                // Sirius deals with a file that has gone.
                fault = file.exists() ? e.getMessage().replace(file.path().toString(), name()) : null;
            }
        }
        return newVersion;
    }

    /** True once for each sound version on disk, which the caller must reload or put to the user. */
    synchronized boolean takeNewVersion() {
        boolean found = examine();
        newVersion = false;
        return found;
    }

    /** Why the session's network must not replace the file. */
    Optional<String> objectionToSaving() {
        if (examine()) {
            return Optional.of(
                    name() + " has changed on disk, so it is not overwritten. If you do not reload it, save again.");
        }
        if (fault != null) {
            return Optional.of(name() + " has changed on disk and cannot be read, so it is not overwritten."
                    + " Mend it, then save again.\n\n" + fault);
        }
        try {
            content();
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("Cannot write " + name() + ": " + e.getMessage());
        }
    }

    /**
     * Tells whether a save has put the network into the file, and marks the resource accordingly. Sirius passes over a
     * file that is read-only, or for whose trial copy the disk has no room, and calls it saved.
     */
    synchronized boolean confirmSaved() {
        boolean saved = matchesFile();
        if (saved) {
            file.noteSaved();
        }
        resource.setModified(!saved);
        return saved;
    }

    /**
     * Whether the session calls a network saved that is not the file's. Sirius discards changes by undoing them, which
     * does not lead to the file if that has changed meanwhile or the undo history is incomplete.
     */
    boolean differsUnnoticed() {
        return !resource.isModified()
                && fault == null
                && file.exists()
                && network().isPresent()
                && !matchesFile();
    }

    String name() {
        return file.path().getFileName().toString();
    }

    private boolean matchesFile() {
        try {
            byte[] held = content();
            // A file that was written by hand can hold the same network in other words.
            return Arrays.equals(held, Files.readAllBytes(file.path()))
                    || Arrays.equals(held, contentOf(XpnetFiles.load(file.path())));
        } catch (IOException | InputException e) {
            return false;
        }
    }

    private byte[] content() throws IOException {
        return contentOf(network().orElseThrow(() -> new IOException("its network is not loaded.")));
    }

    private static byte[] contentOf(Network network) throws IOException {
        var out = new ByteArrayOutputStream();
        XpnetFiles.write(network, out);
        return out.toByteArray();
    }
}
