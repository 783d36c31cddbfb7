package org.crosspoint.ui.editor.gesture;

import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.diagram.edit.NodeKind;
import org.eclipse.jdt.annotation.Nullable;

/** What a click or a drag on the diagram does. */
public enum Tool {
    SELECT("Select", 'v', "Click to select, drag to move, or drag round several", null),
    PROCESSOR("Processor", 'p', "Click to place a processor", NodeKind.PROCESSOR),
    MEMORY("Memory", 'm', "Click to place a memory", NodeKind.MEMORY),
    NODE("Node", 'n', "Click to place a processor and a memory that share one attachment", NodeKind.NODE),
    SWITCH("Switch", 's', "Click to place a switch", NodeKind.SWITCH),
    PORT("Port", 't', "Click on a node to give it a port on that side", null),
    ONE_WAY("One-way link", 'o', "Drag from one node or port to another", null),
    TWO_WAY("Two-way link", 'l', "Drag between two nodes or ports to link them both ways", null),
    NOTE("Note", 'a', "Click to write a note", null);

    private final String label;

    private final char key;
    private final String help;
    private final @Nullable NodeKind creates;

    Tool(String label, char key, String help, @Nullable NodeKind creates) {
        this.label = label;

        this.key = key;
        this.help = help;
        this.creates = creates;
    }

    static Optional<Tool> withKey(int keyCode) {
        return Stream.of(values()).filter(tool -> tool.key == keyCode).findFirst();
    }

    public String label() {
        return label;
    }

    public String help() {
        return help + " (" + Character.toUpperCase(key) + ")";
    }

    Optional<NodeKind> creates() {
        return Optional.ofNullable(creates);
    }

    boolean connects() {
        return this == ONE_WAY || this == TWO_WAY;
    }
}
