package org.crosspoint.diagram.style;

/** Where the colour scales begin and end. */
public enum ScaleRange {
    /** Load from zero to the greatest, or to twice the mean. Other figures that lie close together are spread out. */
    AUTO,
    /** From the least figure to the greatest, which brings out small differences. */
    FIT,
    /** From zero, and for a share to 100%, so that two pictures can be compared by colour. */
    FULL
}
