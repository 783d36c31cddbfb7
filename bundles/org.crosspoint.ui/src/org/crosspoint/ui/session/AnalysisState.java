package org.crosspoint.ui.session;

import java.util.Optional;
import org.crosspoint.analysis.compare.Comparison;
import org.crosspoint.analysis.result.Result;

/** Where the analysis of the network, as it is now, stands. */
public sealed interface AnalysisState {
    /** There are no figures yet for the network as it is now. */
    record Running(Task task) implements AnalysisState {}

    /**
     * The result is that of the network as it is now.
     *
     * @param result what the diagram shows, which for a comparison is its errors
     */
    record Done(Result result, Optional<Comparison> comparison) implements AnalysisState {
        /** The figures themselves, which for a comparison are the model's. */
        public Result figures() {
            return comparison.map(Comparison::model).orElse(result);
        }
    }

    /** There will be no figures until something changes; the reason is written for the user. */
    record Stopped(String reason) implements AnalysisState {}
}
