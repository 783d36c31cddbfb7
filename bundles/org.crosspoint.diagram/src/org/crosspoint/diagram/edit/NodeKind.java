package org.crosspoint.diagram.edit;

/** What the palette can create. */
public enum NodeKind {
    PROCESSOR("Processor"),
    MEMORY("Memory"),
    /** A processor that hosts a memory. */
    NODE("Node"),
    SWITCH("Switch");

    private final String label;

    NodeKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
