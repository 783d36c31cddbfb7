package org.crosspoint.ui.controls;

import org.crosspoint.topology.graph.ElementKind;

/** Words that several views use. */
public final class Words {
    private Words() {}

    /** Such as {@code memories}. */
    public static String plural(ElementKind kind) {
        return switch (kind) {
            case MEMORY -> "memories";
            case SWITCH -> "switches";
            default -> kind.word() + "s";
        };
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
