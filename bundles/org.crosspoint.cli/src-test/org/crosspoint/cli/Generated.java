package org.crosspoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.topology.settings.Settings;

/** A saved network, on which commands are run. */
public record Generated(Path file) {
    /** Light one-way traffic of four flits, so that hops are those of the requests alone. */
    public static final String OPEN = " rate=0.01 transactions=1:4:0:0 bufferDepth=8";

    public static Generated in(Path folder, String line) {
        return in(folder, Settings.generate(line));
    }

    public static Generated in(Path folder, Network network) {
        Path file = folder.resolve("network.xpnet");
        XpnetFiles.save(network, file);
        return new Generated(file);
    }

    /** Runs {@code COMMAND FILE WORDS}, where spaces part the words. */
    public Invocation run(String command, String words) {
        var arguments = new ArrayList<Object>(List.of(command, file));
        arguments.addAll(words.isEmpty() ? List.of() : List.of(words.split(" ")));
        return Invocation.of(arguments.toArray());
    }
}
