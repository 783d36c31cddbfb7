package org.crosspoint.design.sizing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.crosspoint.analysis.Condition;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.Request;

/**
 * What a design may choose and what it must meet, beside the requirements of its streams.
 *
 * @param request the overrides, the solver and its options, such as the seed. With no workload named, all count
 * @param free parameters with their values, such as {@code width=32,64,128} or {@code S0-S1.bufferDepth=2..16}
 * @param metric what the front sets against cost; empty for the mean time
 * @param trials about how many designs to solve; empty for a number that suits the network
 * @param checked whether the simulator must pass the design
 * @param jobs the threads to use, which change no result
 */
public record Specification(
        Request request,
        List<String> free,
        List<Condition> conditions,
        Optional<Quantity> metric,
        OptionalInt trials,
        boolean checked,
        int jobs) {
    public Specification(Request request, List<String> free, List<Condition> conditions) {
        this(
                request,
                free,
                conditions,
                Optional.empty(),
                OptionalInt.empty(),
                true,
                Runtime.getRuntime().availableProcessors());
    }
}
