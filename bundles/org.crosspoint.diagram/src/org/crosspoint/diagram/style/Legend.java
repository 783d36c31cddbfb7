package org.crosspoint.diagram.style;

import java.util.List;

/**
 * What the colours and marks mean.
 *
 * @param caption where the figures come from, or why there are none; may be empty
 * @param bottleneck the sentence about the bottleneck; empty if there is none
 * @param failures how many links and switches are out of service
 */
public record Legend(List<Scale> scales, String caption, String bottleneck, int failures) {
    public Legend(List<Scale> scales, String caption, String bottleneck) {
        this(scales, caption, bottleneck, 0);
    }

    public Legend withFailures(int count) {
        return new Legend(scales, caption, bottleneck, count);
    }

    public Legend withCaption(String text) {
        return new Legend(scales, text, bottleneck, failures);
    }

    public boolean isEmpty() {
        return scales.isEmpty() && caption.isEmpty() && bottleneck.isEmpty() && failures == 0;
    }
}
