package org.crosspoint.model.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.support.TraceFiles;
import org.crosspoint.model.value.InputException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;

/** Loads and saves {@code .xpnet} files. */
public final class XpnetFiles {
    public static final String EXTENSION = "xpnet";

    private XpnetFiles() {}

    /**
     * The network of a file, in a resource of its own. It may still be invalid, as a drawing in progress is.
     *
     * @throws InputException with file, line and remedy if the file cannot be read whole
     */
    public static Network load(Path file) {
        return parse(TextFiles.read(file), file.toString());
    }

    /** As {@link #load}, from the text of a file; {@code place} names it in messages. */
    public static Network parse(String text, String place) {
        var resource = new XpnetResource(URI.createFileURI(place));
        resource.read(text, place);
        return (Network) resource.getContents().get(0);
    }

    /**
     * Saves atomically, with its traces named from the folder of the file.
     *
     * @throws InputException if the file cannot be written or would not load again; the old file is then untouched
     */
    public static void save(Network network, Path file) {
        Network saved = TraceFiles.suit(network, file) ? network : Networks.copy(network);
        if (saved != network) {
            TraceFiles.rebase(saved, file);
        }
        AtomicFile.write(file, out -> write(saved, out));
    }

    /**
     * Writes the content of a file to a stream, which stays open.
     *
     * @throws IOException before anything is written, if that content would not load again
     */
    public static void write(Network network, OutputStream out) throws IOException {
        if (network.eResource() instanceof XpnetResource own) {
            out.write(own.content());
        } else {
            var resource = new XpnetResource(URI.createURI("network." + EXTENSION));
            resource.getContents().add(network.eResource() == null ? network : Networks.copy(network));
            out.write(resource.content());
        }
    }

    /** Where a loaded object stood, as {@code file:line}; empty if it was not loaded from a file. */
    public static Optional<String> placeOf(EObject object) {
        return object.eResource() instanceof XpnetResource resource ? resource.placeOf(object) : Optional.empty();
    }
}
