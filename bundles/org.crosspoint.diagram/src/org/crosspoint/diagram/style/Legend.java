package org.crosspoint.diagram.style;

import java.util.List;
import java.util.Optional;

/**
 * What the colours and marks mean.
 *
 * @param caption where the figures come from, or why there are none; may be empty
 * @param bottleneck the sentence about the bottleneck; empty if there is none
 * @param failures how many links and switches are out of service
 * @param thickness what the thickness of links stands for; empty if it only repeats their colour
 */
public record Legend(
        List<Scale> scales,
        String caption,
        String bottleneck,
        int failures,
        String thickness,
        List<StreamVerdict> verdicts) {
    public Legend(List<Scale> scales, String caption, String bottleneck) {
        this(scales, caption, bottleneck, 0, "", List.of());
    }

    public Legend withFailures(int count) {
        return new Legend(scales, caption, bottleneck, count, thickness, verdicts);
    }

    public Legend withCaption(String text) {
        return new Legend(scales, text, bottleneck, failures, thickness, verdicts);
    }

    public Legend withThickness(Optional<LinkWidths> widths) {
        return new Legend(
                scales,
                caption,
                bottleneck,
                failures,
                widths.map(LinkWidths::meaning).orElse(""),
                verdicts);
    }

    public Legend withVerdicts(List<StreamVerdict> all) {
        return new Legend(scales, caption, bottleneck, failures, thickness, all);
    }

    public boolean isEmpty() {
        return scales.isEmpty()
                && caption.isEmpty()
                && bottleneck.isEmpty()
                && failures == 0
                && thickness.isEmpty()
                && verdicts.isEmpty();
    }
}
