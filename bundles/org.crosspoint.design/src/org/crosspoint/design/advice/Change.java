package org.crosspoint.design.advice;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.graph.ElementRef;

/**
 * Something that could be done to a model.
 *
 * @param description a short imperative sentence with no full stop
 * @param settings all are made together, after any overrides
 * @param elements those that it touches, to mark on a diagram; empty for a setting of the whole network
 */
public record Change(Kind kind, String description, List<Setting> settings, List<ElementRef> elements) {
    /** What is changed. */
    public enum Kind {
        WIDTH,
        BUFFER,
        CHANNELS,
        /** More than one of the three above. */
        COMBINED,
        ARBITRATION,
        ROUTING,
        SPEEDUP,
        MEMORY,
        OUTSTANDING;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Whether it adds hardware or speed that {@code cost} does not count. */
        public boolean isUnpriced() {
            return this == SPEEDUP || this == MEMORY || this == OUTSTANDING;
        }
    }

    /** The same after another change that it needs. */
    Change after(Change needed, String clause) {
        return new Change(
                kind,
                description + ", " + clause,
                Stream.concat(needed.settings.stream(), settings.stream()).toList(),
                elements);
    }
}
