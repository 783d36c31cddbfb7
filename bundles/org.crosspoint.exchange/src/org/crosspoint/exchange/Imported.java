package org.crosspoint.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;

/**
 * A valid network that is laid out and ready to analyse.
 *
 * @param notes what was left out or assumed, as sentences; show them all
 */
public record Imported(Network network, ImportFormat format, List<String> notes) {
    /** Saves the network, but never over the file that it came from. */
    public void save(Path file, Path source) {
        try {
            if (Files.exists(file) && Files.isSameFile(file, source)) {
                throw new InputException("Cannot write " + file + ": that is the file to import. Name another.");
            }
        } catch (IOException e) {
            throw new InputException("Cannot write " + file + ": " + e.getMessage(), e);
        }
        XpnetFiles.save(network, file);
    }
}
