package org.crosspoint.diagram.edit;

import java.util.List;
import org.crosspoint.model.Link;
import org.crosspoint.model.Port;
import org.eclipse.jdt.annotation.Nullable;

/** One of the two ends of a link. */
public enum LinkEnd {
    SOURCE,
    TARGET;

    public LinkEnd other() {
        return this == SOURCE ? TARGET : SOURCE;
    }

    /** The port at this end, which a damaged link may lack. */
    public @Nullable Port of(Link link) {
        return this == SOURCE ? link.getSource() : link.getTarget();
    }

    /** The links that have this end at the port. */
    List<Link> at(Port port) {
        return this == SOURCE ? port.getOutgoing() : port.getIncoming();
    }

    void set(Link link, @Nullable Port port) {
        if (this == SOURCE) {
            link.setSource(port);
        } else {
            link.setTarget(port);
        }
    }
}
