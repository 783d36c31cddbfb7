package org.crosspoint.study.result;

import java.util.Locale;
import org.crosspoint.analysis.result.Status;

/** How one point ended: as its solver says, or without reaching it. */
public enum Outcome {
    SOLVED,
    SATURATED,
    NOT_CONVERGED,
    DEADLOCKED,
    /** The solver declines the network as it is at this point. */
    NOT_APPLICABLE,
    /** The settings of this point are not valid, or its solver broke down. */
    FAILED,
    /** In a failure study: no path is left for some of the traffic. */
    DISCONNECTED,
    /** In a failure study: paths are left, but no routing that may be used takes them. */
    UNROUTABLE;

    public static Outcome of(Status status) {
        return valueOf(status.name());
    }

    /** The word in results, such as {@code not-applicable}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isAnswer() {
        return this == SOLVED || this == SATURATED;
    }
}
