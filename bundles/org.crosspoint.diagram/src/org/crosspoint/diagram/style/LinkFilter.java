package org.crosspoint.diagram.style;

import java.util.Set;

/** The links that show their figures. The others stay as faint lines. */
public sealed interface LinkFilter {
    LinkFilter ALL = new All();

    /** Every link. */
    record All() implements LinkFilter {}

    /** So many with the greatest figures, and any that equal the last of them. */
    record Busiest(int count) implements LinkFilter {}

    /**
     * The links that some traffic may take.
     *
     * @param subject such as {@code stream display}
     */
    record Carrying(String subject, Set<String> linkIds) implements LinkFilter {}
}
