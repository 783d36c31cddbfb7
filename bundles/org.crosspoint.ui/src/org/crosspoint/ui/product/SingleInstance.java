package org.crosspoint.ui.product;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.crosspoint.model.value.InputException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;

/** Sees to it that a workspace has one workbench. Two would each take a file for their own, and overwrite the other. */
final class SingleInstance {
    private static final int POLL_MILLIS = 200;
    /** Long enough for a workbench that is itself still starting. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Path workspace =
            new File(Platform.getInstanceLocation().getURL().getPath()).toPath();
    private final OpenRequests requests = OpenRequests.in(workspace);

    /**
     * Takes the workspace and returns true, or else has the workbench that holds it open the file.
     *
     * @param file empty for none
     * @throws InputException if whatever holds the workspace does not answer
     */
    boolean claimOrForward(String file) throws IOException, InterruptedException {
        if (lock()) {
            return true;
        }
        Path request = requests.post(
                file.isEmpty() ? "" : Path.of(file).toAbsolutePath().toString());
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (Files.exists(request)) {
            // The other may have been on its way out.
            if (lock()) {
                Files.deleteIfExists(request);
                return true;
            }
            if (System.nanoTime() > deadline && Files.deleteIfExists(request)) {
                throw new InputException("Another program is using the workspace " + workspace
                        + " and does not answer. Close it, or name another folder in CROSSPOINT_WORKSPACE.");
            }
            Thread.sleep(POLL_MILLIS);
        }
        return false;
    }

    /** Hands over the file of each later start, on the UI thread; the empty string if it named none. */
    void serve(Display display, Consumer<String> open) {
        display.timerExec(POLL_MILLIS, () -> {
            // The next look is set first, because opening a file may stop at a question.
            serve(display, open);
            requests.take(open);
        });
    }

    private static boolean lock() {
        try {
            return Platform.getInstanceLocation().lock();
        } catch (IOException e) {
            // A file system without locks cannot tell, and that must not keep the user out.
            return true;
        }
    }
}
