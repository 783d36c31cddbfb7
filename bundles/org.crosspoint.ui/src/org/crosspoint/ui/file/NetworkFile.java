package org.crosspoint.ui.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.crosspoint.diagram.edit.BlankNetwork;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.io.XpnetResourceFactory;
import org.crosspoint.model.value.InputException;
import org.eclipse.emf.common.util.URI;

/** A network's file on disk, and whether someone else has changed it since it was read or written here. */
public final class NetworkFile {
    /** Enough to tell one version of a file from the next without reading it. */
    private record Stamp(FileTime modified, long size, String identity) {}

    private final Path path;
    private Optional<Stamp> known = Optional.empty();
    private Optional<Stamp> noticed = Optional.empty();

    public NetworkFile(Path path) {
        this.path = path;
    }

    public Path path() {
        return path;
    }

    /**
     * An empty file is a new network.
     *
     * @throws InputException if the file cannot be read
     */
    public Network load() {
        Optional<Stamp> before = stamp();
        noticed = before;
        Network network =
                before.filter(stamp -> stamp.size() == 0).isPresent() ? emptyNetwork() : XpnetFiles.load(path);
        known = before;
        return network;
    }

    /** @throws InputException if the file cannot be written, in which case it is as it was */
    public void save(Network network) {
        XpnetFiles.save(network, path);
        noteSaved();
    }

    /** What is on disk was written by this editor. */
    public void noteSaved() {
        known = stamp();
        noticed = known;
    }

    /** The same file under the name that it has been given. */
    public NetworkFile movedTo(Path newPath) {
        var moved = new NetworkFile(newPath);
        moved.known = known;
        moved.noticed = known;
        return moved;
    }

    /** Tells the content that was last read or written here from any other, in one line. */
    public String version() {
        return known.map(stamp -> stamp.modified() + " " + stamp.size()).orElse("none");
    }

    /** The drawing does not stem from what is on disk, so a save must ask before it overwrites that. */
    public void disown() {
        known = Optional.empty();
    }

    /** Whether the file is protected, even if an administrator could write it. A save needs its folder too. */
    public boolean isReadOnly() {
        try {
            Path real = path.toRealPath();
            return !Files.isWritable(real)
                    || !Files.isWritable(real.getParent())
                    || Files.getFileAttributeView(real, PosixFileAttributeView.class) != null
                            && !PosixFilePermissions.toString(Files.getPosixFilePermissions(real))
                                    .contains("w");
        } catch (IOException e) {
            return false;
        }
    }

    public boolean exists() {
        return Files.exists(path);
    }

    /** Whether a save would overwrite a version that was never loaded here. */
    public boolean holdsOtherWork() {
        Optional<Stamp> now = stamp();
        return now.isPresent() && !now.equals(known);
    }

    /** True once for each change on disk. */
    public boolean noticeChange() {
        Optional<Stamp> now = stamp();
        boolean changed = !now.equals(noticed);
        noticed = now;
        return changed;
    }

    /** It is in a resource, because a stream's trace is named from the folder of that. */
    private Network emptyNetwork() {
        Network network = BlankNetwork.create();
        new XpnetResourceFactory()
                .createResource(URI.createFileURI(path.toString()))
                .getContents()
                .add(network);
        return network;
    }

    private Optional<Stamp> stamp() {
        try {
            var attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return Optional.of(
                    new Stamp(attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey())));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
