package org.crosspoint.diagram.style;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
        List<StreamVerdict> verdicts,
        List<Key> keys) {
    /** A mark of the drawing, with the letter or number that it bears, and what it says. */
    public record Key(Kind kind, String sign, String text) {
        /** A heading and a note have no mark. */
        public enum Kind {
            HEADING,
            LEADER,
            DEADLOCK,
            OWN_VALUES,
            CLOCK,
            NOTE
        }
    }

    public Legend(List<Scale> scales, String caption, String bottleneck) {
        this(scales, caption, bottleneck, 0, "", List.of(), List.of());
    }

    public Legend withFailures(int count) {
        return new Legend(scales, caption, bottleneck, count, thickness, verdicts, keys);
    }

    public Legend withCaption(String text) {
        return new Legend(scales, text, bottleneck, failures, thickness, verdicts, keys);
    }

    public Legend withThickness(Optional<LinkWidths> widths) {
        return new Legend(
                scales,
                caption,
                bottleneck,
                failures,
                widths.map(LinkWidths::meaning).orElse(""),
                verdicts,
                keys);
    }

    public Legend withVerdicts(List<StreamVerdict> all) {
        return new Legend(scales, caption, bottleneck, failures, thickness, all, keys);
    }

    public Legend withoutBottleneck() {
        return new Legend(scales, caption, "", failures, thickness, verdicts, keys);
    }

    /** With these after its own. */
    public Legend withKeys(List<Key> more) {
        List<Key> all = Stream.concat(keys.stream(), more.stream()).toList();
        return new Legend(scales, caption, bottleneck, failures, thickness, verdicts, all);
    }

    public boolean isEmpty() {
        return scales.isEmpty()
                && caption.isEmpty()
                && bottleneck.isEmpty()
                && failures == 0
                && thickness.isEmpty()
                && verdicts.isEmpty()
                && keys.isEmpty();
    }
}
