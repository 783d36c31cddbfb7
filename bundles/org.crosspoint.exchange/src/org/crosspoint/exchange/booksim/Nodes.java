package org.crosspoint.exchange.booksim;

import java.util.List;
import org.crosspoint.exchange.support.NetworkDraft;
import org.crosspoint.model.Link;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;

/** A BookSim node both sends and receives, and so is a processor that hosts a memory. */
final class Nodes {
    private Nodes() {}

    /** Adds a node, and returns its links to the router and back. */
    static List<Link> attach(NetworkDraft draft, int number, Switch router) {
        Processor processor = draft.addProcessor("P" + number);
        draft.addMemory("M" + number, processor);
        return List.of(draft.link(processor, router), draft.link(router, processor));
    }
}
