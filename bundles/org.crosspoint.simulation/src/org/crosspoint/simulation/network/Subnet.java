package org.crosspoint.simulation.network;

import java.util.List;
import org.crosspoint.analysis.result.ResultBuilder;

/** A transport that can be one of several copies of the switches and links. */
public interface Subnet extends Transport {
    LinkTallies tallies();

    /** Says what it did not model, and what else a reader of its figures should know. */
    void reportLimits(ResultBuilder result);

    @Override
    default void report(ResultBuilder result, boolean steady) {
        new LinkFigures(List.of(tallies()), result, steady).report();
        reportLimits(result);
    }
}
