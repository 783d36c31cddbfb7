package org.crosspoint.analysis.result;

import java.util.Locale;
import org.crosspoint.topology.graph.ElementRef;

/**
 * The element that limits the system.
 *
 * @param reason a phrase that follows its name, such as {@code busy 97% of the time}
 */
public record Bottleneck(ElementRef element, String reason) {
    /** The bottleneck that has this utilisation, or is offered this load if that is 1 or more. */
    public static Bottleneck busy(ElementRef element, double load) {
        String percent = String.format(Locale.ROOT, "%.1f%%", 100 * load);
        return new Bottleneck(
                element,
                load > 1 ? "offered " + percent + " of what it can serve" : "busy " + percent + " of the time");
    }

    @Override
    public String toString() {
        return element + ", " + reason;
    }
}
