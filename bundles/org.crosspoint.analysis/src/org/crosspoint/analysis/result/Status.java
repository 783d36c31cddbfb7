package org.crosspoint.analysis.result;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
    SOLVED,
    /** There is no steady state. This is an answer: it has a bottleneck and the figures that still mean something. */
    SATURATED,
    /** There are no figures. */
    NOT_CONVERGED,
    /** There are no figures. */
    DEADLOCKED;

    /** The word in results, such as {@code not-converged}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isAnswer() {
        return this == SOLVED || this == SATURATED;
    }
}
