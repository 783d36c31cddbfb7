package org.crosspoint.diagram.style;

import java.util.List;

/**
 * What the colours and marks mean.
 *
 * @param caption where the figures come from, or why there are none; may be empty
 * @param bottleneck the sentence about the bottleneck; empty if there is none
 */
public record Legend(List<Scale> scales, String caption, String bottleneck) {
    public Legend withCaption(String text) {
        return new Legend(scales, text, bottleneck);
    }

    public boolean isEmpty() {
        return scales.isEmpty() && caption.isEmpty() && bottleneck.isEmpty();
    }
}
