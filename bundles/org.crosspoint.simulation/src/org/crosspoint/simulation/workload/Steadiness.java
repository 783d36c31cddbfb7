package org.crosspoint.simulation.workload;

import java.util.Set;

/**
 * Which times and queue lengths of a run mean something.
 *
 * @param ofAll whether the whole system has a steady state
 * @param streams the places of the streams that have one even if the whole has none
 */
public record Steadiness(boolean ofAll, Set<Integer> streams) {
    boolean ofStream(int stream) {
        return ofAll || streams.contains(stream);
    }
}
