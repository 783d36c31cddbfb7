package org.crosspoint.design;

/** Hears how a search is going, and can end it early. It may be called from any of the search's threads. */
public interface SearchMonitor {
    SearchMonitor NONE = new SearchMonitor() {};

    /**
     * @param share how much of the work is done, from 0 to 1; an estimate
     * @param state a few words on what is being done, and on the best so far
     */
    default void report(double share, String state) {}

    /** Once this is true, the search soon returns the best that it has found. */
    default boolean isStopped() {
        return false;
    }
}
