package org.crosspoint.topology.graph;

import java.util.Locale;
import java.util.Objects;
import org.crosspoint.model.Element;
import org.crosspoint.model.query.Names;

/** Points to an element of the model without holding on to it. */
public record ElementRef(String id, String name, ElementKind kind) {
    /** The reference to a node, port or link. */
    public static ElementRef of(Element element) {
        String name = Names.of(element);
        return new ElementRef(Objects.requireNonNullElse(element.getId(), name), name, kindOf(element));
    }

    private static ElementKind kindOf(Element element) {
        return ElementKind.valueOf(element.eClass().getName().toUpperCase(Locale.ROOT));
    }

    /** Such as {@code memory M3}. */
    @Override
    public String toString() {
        return kind.word() + " " + name;
    }
}
