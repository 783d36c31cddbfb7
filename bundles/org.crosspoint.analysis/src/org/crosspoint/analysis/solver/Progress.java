package org.crosspoint.analysis.solver;

/** Where a long solve reports, and learns that it is no longer wanted. */
public interface Progress {
    /** Reports nothing and is never cancelled. */
    Progress NONE = new Progress() {};

    /**
     * Called often, from the solving thread.
     *
     * @param fraction from 0 to 1; an estimate that may go back
     */
    default void report(double fraction) {}

    default boolean isCancelled() {
        return false;
    }
}
