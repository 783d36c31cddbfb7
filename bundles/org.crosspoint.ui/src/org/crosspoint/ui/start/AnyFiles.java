package org.crosspoint.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.controls.Actions;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Opens whatever the user hands over: a network in the editor, and another tool's file in the import wizard. */
public final class AnyFiles {
    /** The commands of the bundle that has the wizards, which depends on this one. */
    public static final String IMPORT = "org.crosspoint.ui.exchange.importFile";

    public static final String EXPORT = "org.crosspoint.ui.exchange.exportFile";

    /** The optional parameter of {@link #IMPORT}. */
    public static final String FILE = "org.crosspoint.ui.exchange.file";

    private static final String NAMESPACE = "http://www.crosspoint.org/xpnet/";
    private static final int BYTES_READ = 4096;

    private AnyFiles() {}

    public static void open(IWorkbenchPage page, List<Path> files) {
        Map<Boolean, List<Path>> byForeign = files.stream().collect(Collectors.partitioningBy(AnyFiles::isForeign));
        byForeign.get(false).forEach(file -> Actions.explaining(() -> NetworkFiles.open(page, file)));
        // A wizard waits for the user, which neither a drop nor the start of the workbench can.
        Display.getCurrent().asyncExec(() -> byForeign.get(true).forEach(file -> importFrom(page, file)));
    }

    /** A network is known by its extension or its namespace. The editor explains a file that cannot be read. */
    private static boolean isForeign(Path file) {
        if (!Files.isRegularFile(file)
                || file.toString().toLowerCase(Locale.ROOT).endsWith("." + XpnetFiles.EXTENSION)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            // Without its zero bytes, UTF-16 and UTF-32 read as ASCII does.
            return !new String(in.readNBytes(BYTES_READ), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .contains(NAMESPACE);
        } catch (IOException e) {
            return false;
        }
    }

    private static void importFrom(IWorkbenchPage page, Path file) {
        IWorkbenchWindow window = page.getWorkbenchWindow();
        Command command = window.getService(ICommandService.class).getCommand(IMPORT);
        try {
            window.getService(IHandlerService.class)
                    .executeCommand(
                            ParameterizedCommand.generateCommand(
                                    command, Map.of(FILE, file.toAbsolutePath().toString())),
                            null);
        } catch (CommandException e) {
            Actions.explain(new InputException("Cannot import " + file + ": " + e.getMessage(), e));
        }
    }
}
