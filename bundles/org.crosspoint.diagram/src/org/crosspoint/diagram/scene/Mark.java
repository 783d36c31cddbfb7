package org.crosspoint.diagram.scene;

import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.model.Element;

/** A badge that draws attention to an element. */
public record Mark(Element element, Kind kind, Vec place) {
    /** What a badge says. */
    public enum Kind {
        BOTTLENECK,
        FAILED,
        /** A stream meets its requirements, or misses one. */
        MET,
        MISSED,
        WARNING,
        ERROR
    }
}
