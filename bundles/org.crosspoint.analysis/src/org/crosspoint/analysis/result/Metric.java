package org.crosspoint.analysis.result;

/**
 * A named quantity, which means the same in every solver. {@link Metrics} has the common ones; a solver may add more.
 *
 * @param name what scripts use, such as {@code waitingTime}
 * @param label what people read, such as {@code Waiting time}
 */
public record Metric(String name, String label, Unit unit, boolean higherIsBetter, String definition) {
    /** A metric of which less is better. */
    public Metric(String name, String label, Unit unit, String definition) {
        this(name, label, unit, false, definition);
    }
}
