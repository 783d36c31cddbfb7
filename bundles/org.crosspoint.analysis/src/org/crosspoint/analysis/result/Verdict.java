package org.crosspoint.analysis.result;

import java.util.OptionalDouble;
import org.crosspoint.analysis.refine.ModelError;
import org.crosspoint.topology.load.Requirement;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Whether a stream meets a requirement, and by how much.
 *
 * @param value what it reaches, in the unit of the limit; null if the result has no such figure
 * @param halfWidth that of the value's 95% interval, or 0
 * @param absence why there is no value, such as {@code saturated}; otherwise empty
 * @param modelError the share by which a model's value may be off, or 0. With no value it is above 0 if the saturation
 *     that the model finds is not certain
 */
public record Verdict(
        Requirement requirement, @Nullable Double value, double halfWidth, String absence, double modelError) {
    /** A value that equals its limit must not fail by the rounding of its units. */
    static final double ROUNDING = 1e-9;

    static final String NOT_MEASURED = "not measured";

    public Verdict(Requirement requirement, @Nullable Double value, double halfWidth, String absence) {
        this(requirement, value, halfWidth, absence, 0);
    }

    /** The figure that is limited. */
    public Metric metric() {
        return metricOf(requirement.kind());
    }

    /** The room that is left, as a share of the limit: negative if it is broken, and empty with no value. */
    public OptionalDouble margin() {
        Double reached = value;
        if (reached == null) {
            return OptionalDouble.empty();
        }
        double above = reached / requirement.limit() - 1;
        return OptionalDouble.of(
                Math.abs(above) < ROUNDING ? 0 : requirement.kind() == Requirement.Kind.MIN_DATA_RATE ? above : -above);
    }

    /** Whether the stream is steady but the result lacks the figure, so that it neither holds nor is known to fail. */
    public boolean isUnjudged() {
        return value == null && absence.equals(NOT_MEASURED);
    }

    public boolean holds() {
        return margin().orElse(-1) >= 0;
    }

    /** Whether the limit lies within the simulation's interval or the model's error, so that it may go the other way. */
    public boolean isUncertain() {
        Double reached = value;
        return reached == null
                ? modelError > 0
                : Math.abs(reached - requirement.limit()) < halfWidth
                        || ModelError.spans(modelError, reached, requirement.limit());
    }

    static Metric metricOf(Requirement.Kind kind) {
        return switch (kind) {
            case MIN_DATA_RATE -> Metrics.DATA_RATE;
            case MAX_LATENCY, STEADY -> Metrics.RESPONSE_TIME;
            case MAX_LATENCY_P95 -> Metrics.LATENCY_P95;
            case MAX_LATENCY_P99 -> Metrics.LATENCY_P99;
        };
    }
}
