package org.crosspoint.topology.graph;

import java.util.Objects;
import org.crosspoint.model.Element;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.query.Names;

/** Points to an element of the model without holding on to it. */
public record ElementRef(String id, String name, ElementKind kind) {
    /** The reference to a node, port, link, stream or class. */
    public static ElementRef of(Element element) {
        String name = Names.of(element);
        return new ElementRef(Objects.requireNonNullElse(element.getId(), name), name, kindOf(element));
    }

    private static ElementKind kindOf(Element element) {
        return switch (element.eClass().getClassifierID()) {
            case XpnetPackage.PROCESSOR -> ElementKind.PROCESSOR;
            case XpnetPackage.MEMORY -> ElementKind.MEMORY;
            case XpnetPackage.SWITCH -> ElementKind.SWITCH;
            case XpnetPackage.LINK -> ElementKind.LINK;
            case XpnetPackage.PORT -> ElementKind.PORT;
            case XpnetPackage.TRAFFIC_STREAM -> ElementKind.STREAM;
            case XpnetPackage.TRAFFIC_CLASS -> ElementKind.CLASS;
            default -> throw new IllegalArgumentException(Names.describe(element) + " has no figures");
        };
    }

    /** Such as {@code memory M3}. */
    @Override
    public String toString() {
        return kind.word() + " " + name;
    }
}
