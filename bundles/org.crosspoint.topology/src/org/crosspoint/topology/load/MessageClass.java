package org.crosspoint.topology.load;

import java.util.Optional;
import java.util.OptionalInt;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.topology.graph.ElementRef;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A class of traffic. The Ecore file defines each setting.
 *
 * @param ref empty for the class of all traffic that has none
 */
public record MessageClass(
        Optional<ElementRef> ref,
        int priority,
        double weight,
        OptionalInt firstChannel,
        OptionalInt lastChannel,
        OptionalInt subnet) {
    /** The class of all traffic that has none. */
    public static final MessageClass DEFAULT =
            new MessageClass(Optional.empty(), 0, 1, OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());

    static MessageClass of(TrafficClass given) {
        return new MessageClass(
                Optional.of(ElementRef.of(given)),
                given.getPriority(),
                given.getWeight(),
                optional(given.getFirstChannel()),
                optional(given.getLastChannel()),
                optional(given.getSubnet()));
    }

    private static OptionalInt optional(@Nullable Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
