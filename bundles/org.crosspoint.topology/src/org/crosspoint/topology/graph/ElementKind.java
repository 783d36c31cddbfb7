package org.crosspoint.topology.graph;

import java.util.Locale;

/** The kinds of element that results speak of. */
public enum ElementKind {
    PROCESSOR,
    MEMORY,
    SWITCH,
    LINK,
    PORT,
    STREAM,
    CLASS;

    /** The word in results, such as {@code processor}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
