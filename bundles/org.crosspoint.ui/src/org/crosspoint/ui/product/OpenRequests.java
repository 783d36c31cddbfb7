package org.crosspoint.ui.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosspoint.model.io.AtomicFile;
import org.crosspoint.ui.NetworkFiles;
import org.eclipse.core.runtime.ILog;

/**
 * How a second start passes its file to the workbench that has the workspace. A request is a small file in a folder
 * of the workspace, and deleting it says that it has been taken.
 */
record OpenRequests(Path folder) {
    private static final String SUFFIX = ".request";

    static OpenRequests in(Path workspace) {
        return new OpenRequests(workspace.resolve(".metadata").resolve("open-requests"));
    }

    /**
     * Returns the request's own file.
     *
     * @param file the absolute path to open, or the empty string to have the window come to the front
     */
    Path post(String file) {
        NetworkFiles.createFolder(folder);
        Path request = folder.resolve(UUID.randomUUID() + SUFFIX);
        AtomicFile.write(request, file);
        return request;
    }

    /** Hands over what each waiting request asks for. */
    void take(Consumer<String> serve) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> requests =
                    files.filter(file -> file.toString().endsWith(SUFFIX)).toList();
            for (Path request : requests) {
                String file = Files.readString(request);
                if (Files.deleteIfExists(request)) {
                    serve.accept(file);
                }
            }
        } catch (IOException e) {
            ILog.of(getClass()).warn("Cannot read the requests in " + folder, e);
        }
    }
}
