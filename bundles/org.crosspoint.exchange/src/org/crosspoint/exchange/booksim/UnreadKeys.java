package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import org.crosspoint.exchange.support.Notes;

/**
 * Lists the statements that no reader asked for. The readers ask for every key that BookSim's figures depend on in the
 * configuration at hand, so only a key that BookSim does not have can matter here.
 */
final class UnreadKeys {
    private UnreadKeys() {}

    static void list(Configuration configuration) {
        var measuring = new ArrayList<String>();
        var unused = new ArrayList<String>();
        var foreign = new ArrayList<String>();
        for (Configuration.Entry entry : configuration.unread()) {
            if (Keys.MEASURING.contains(entry.name())) {
                measuring.add(entry.name());
            } else if (Keys.isKnown(entry.name())) {
                unused.add(entry.name());
            } else {
                foreign.add(entry.name() + " (line " + entry.line() + ")");
            }
        }
        Notes notes = configuration.notes();
        notes.keepList("Left out, as BookSim 2 has no such keys; they may matter to the variant that has", foreign);

        notes.addList("Left out, as BookSim itself makes no use of them in this configuration", unused);
        notes.addList("Left out, as they only say how BookSim measures and what it prints", measuring);
        notes.addList("BookSim's defaults stand in for", configuration.defaultsUsed());
    }
}
