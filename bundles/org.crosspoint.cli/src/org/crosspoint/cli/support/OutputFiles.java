package org.crosspoint.cli.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;

/** Checks a file that is to be written, before the work that fills it is done. */
public final class OutputFiles {
    private static final int HEAD_BYTES = 1024;

    private OutputFiles() {}

    /** @throws InputException if the file cannot be made, or if it is a model, which results never replace */
    public static Path checkForResults(Path file) {
        if (isModel(file)) {
            throw new InputException("Cannot write results to " + file + ": that is a model file. Name another.");
        }
        return checkPlace(file);
    }

    /**
     * @throws InputException if the model cannot be made, if it is the input under any name or behind any link, or if it
     *     would replace a file that is no model, such as the spreadsheet that the streams came from
     */
    public static Path checkForModel(Path file, Path input) {
        try {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new InputException("Cannot write " + file
                        + ": that is the input, which a search never replaces. Name another file.");
            }
        } catch (IOException e) {
            throw new InputException("Cannot write " + file + ": " + e.getMessage(), e);
        }
        if (file.toFile().isFile() && file.toFile().length() > 0 && !isModel(file)) {
            throw new InputException("Cannot write a model to " + file
                    + ": that file holds something else. Name another, such as design.xpnet.");
        }
        return checkPlace(file);
    }

    private static Path checkPlace(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException("Cannot write " + file + ": it is a folder. Name a file.");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (!Files.isDirectory(folder)) {
            throw new InputException("Cannot write " + file + ": the folder " + folder + " does not exist.");
        }
        return file;
    }

    /** A model under another name, or behind a link, shows in its first lines. */
    private static boolean isModel(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + XpnetFiles.EXTENSION)) {
            return true;
        }
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).contains("<xpnet:Network");
        } catch (IOException e) {
            throw new InputException("Cannot write " + file + ": " + e.getMessage(), e);
        }
    }
}
