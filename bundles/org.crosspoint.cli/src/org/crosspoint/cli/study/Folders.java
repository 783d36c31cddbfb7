package org.crosspoint.cli.study;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crosspoint.model.value.InputException;

/** Folders that commands fill. */
final class Folders {
    private Folders() {}

    /** The folder, made if it is not there. */
    static Path make(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (FileAlreadyExistsException e) {
            throw new InputException("Cannot make the folder " + folder + ": " + e.getFile() + " is a file.", e);
        } catch (IOException e) {
            throw new InputException("Cannot make the folder " + folder + ": " + e.getMessage(), e);
        }
    }
}
